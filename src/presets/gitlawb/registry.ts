import { entriesOf, isRecord, itemsOf } from '../../base/collections.js';
import { quote } from '../../base/words.js';
import type { Skill } from '../../model/types.js';
import { defineRule } from '../../rules/rule.js';
import { syntaxProblem } from '../../rules/structure/valid-json.js';

const TRUST_FILE = '.maintainers/trust.json';
const REVOCATIONS_FILE = 'revocations.json';

const idOf = ({ name, data }: Skill): string => `gitlawb/${name}@${data?.text('version')}`;

export const location = defineRule({
  id: 'gitlawb.location',
  severity: 'error',
  locked: true,
  docs: { summary: 'A skill is not in `skills/<name>/`.' },
  skill({ folder, name }, { report }) {
    if (/^skills\/[^/]+$/.test(folder)) return;
    report({
      message: 'The registry reads only skills that are directly in skills/.',
      help: `Move it to skills/${name}.`,
    });
  },
});

export const trust = defineRule({
  id: 'gitlawb.trust',
  severity: 'error',
  locked: true,
  docs: {
    summary: `A trust level above "community" has no matching entry in \`${TRUST_FILE}\`, or an entry is stale.`,
  },
  project({ files, skills }, { report }) {
    const file = files.find(TRUST_FILE);
    const broken = file && syntaxProblem(file, 'No trust level can be confirmed.');
    if (broken) return report({ ...broken, file });
    for (const skill of skills) {
      const declared = skill.data?.text('trust');
      const granted = file?.data?.text(idOf(skill), 'trust') ?? 'community';
      if (declared === undefined || declared === granted || skill.data?.text('version') === undefined) continue;
      report({
        file: skill.file,
        span: skill.data.spanOf('trust'),
        message: `The skill declares ${quote(declared)}, but ${TRUST_FILE} makes ${idOf(skill)} ${quote(granted)}.`,
        help: `Declare ${quote(granted)}, or have a maintainer change the entry.`,
      });
    }
    const ids = new Set(skills.map(idOf));
    const unreadable = skills
      .filter(({ data }) => data?.text('version') === undefined)
      .map(({ name }) => `gitlawb/${name}@`);
    for (const [id] of entriesOf(file?.data?.value)) {
      if (ids.has(id) || unreadable.some((prefix) => id.startsWith(prefix))) continue;
      report({
        file,
        span: file?.data?.keySpanOf(id),
        message: `No skill is ${quote(id)}, so this entry is stale.`,
        help: 'Update or remove it.',
      });
    }
  },
});

/** The registry has not fixed this file's layout, so both keys such as "gitlawb/a@1.0.0" and records are read. */
function revokedIds(value: unknown): string[] {
  if (typeof value === 'string') return [value];
  if (!isRecord(value)) return itemsOf(value).flatMap(revokedIds);
  const id = value.id ?? value.name ?? value.skill;
  if (typeof id === 'string' && typeof value.version === 'string') return [`${id}@${value.version}`];
  return Object.entries(value).flatMap(([key, inner]) => [key, ...revokedIds(inner)]);
}

export const revoked = defineRule({
  id: 'gitlawb.revoked',
  severity: 'error',
  locked: true,
  docs: { summary: `A version is listed in \`${REVOCATIONS_FILE}\`.` },
  project({ files, skills }, { report }) {
    const file = files.find(REVOCATIONS_FILE);
    const broken = file && syntaxProblem(file, 'Revocations cannot be checked.');
    if (broken) return report({ ...broken, file });
    const ids = new Set(revokedIds(file?.data?.value).map((id) => `gitlawb/${id.replace(/^gitlawb\//, '')}`));
    for (const skill of skills.filter((each) => ids.has(idOf(each)))) {
      report({
        file: skill.file,
        span: skill.data?.spanOf('version'),
        message: `${idOf(skill)} has been revoked.`,
        help: 'Publish a corrected version.',
      });
    }
  },
});
