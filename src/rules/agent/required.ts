import { entriesOf, groupBy, isRecord } from '../../base/collections.js';
import { oncePer } from '../../base/lazy.js';
import { joinPath, parentOf, relativePath } from '../../base/paths.js';
import { nearMiss } from '../../base/suggest.js';
import { quote } from '../../base/words.js';
import type { Project } from '../../model/project.js';
import { dataOf } from '../../model/reading.js';
import { isOpenedByPath } from '../../model/references/opened-by-path.js';
import type { Reading } from '../../model/types.js';
import { defineRule } from '../rule.js';
import { agent, files } from '../shared/examples.js';
import { nameFlaw } from '../shared/field-flaws.js';
import { type Check, type CheckContext, type Flaw, reportFlaws } from '../shared/flaws.js';
import { losesFields } from '../shared/frontmatter-flaws.js';
import { SOURCES } from '../shared/sources.js';

/** Absent, empty, a list or a map. A number is text enough for most hosts. */
export const lacksText = (value: unknown): boolean =>
  value === undefined || typeof value === 'object' || String(value).trim() === '';

/** The settings beside its folder name the file, and may say there what the agent is. */
function isDeclared({ file }: Reading, { project }: CheckContext): boolean {
  const home = parentOf(parentOf(file.path));
  const roles = project.files.find(joinPath(home, 'config.toml'))?.data?.get('agents');
  const namesIt = (role: unknown): boolean => isRecord(role) && joinPath(home, String(role.config_file)) === file.path;
  return entriesOf(roles).some(([, role]) => namesIt(role));
}

const namesNoAgent = oncePer(({ components }: Project): boolean =>
  components.every(({ kind, data }) => kind !== 'agent' || data?.get('name') === undefined),
);

/** A file two folders down with none of an agent's own keys is a document that the agents beside it read. */
const isNoteOfAgent = ({ role, file, plugin }: Reading): boolean =>
  role === 'agent' &&
  plugin !== undefined &&
  /(?:^|\/)agents\/[^/]+\/[^/]+\/./.test(relativePath(plugin.root, file.path)) &&
  ['name', 'description', 'tools', 'model'].every((key) => file.data?.get(key) === undefined);

function* requiredFlaws(reading: Reading, context: CheckContext): Generator<Flaw> {
  const { format, file, role, missed } = reading;
  // A file that the manifest leaves out does not load, whatever it lacks. plugin.unlisted says so.
  const data = !missed && format.required && dataOf(reading);
  if (!data || losesFields(reading, context) || isNoteOfAgent(reading)) return;
  for (const key of format.required?.filter((each) => lacksText(data.get(each))) ?? []) {
    const isAbsent = data.get(key) === undefined;
    const typo = isAbsent
      ? Object.keys(data.value as object).find((other) => other !== 'names' && nearMiss(other, [key]))
      : undefined;
    yield {
      words: [
        'required',
        `@${key}`,
        isDeclared(reading, context) && 'declared',
        isAbsent && !typo && key === 'description' && isOpenedByPath(context.project, file) && 'opened',
        !!reading.plugin?.entries.length && namesNoAgent(context.project) && 'listed-unnamed',
      ],
      span: typo ? data.keySpanOf(typo) : isAbsent ? file.source.spanOfLine(1) : data.spanOf(key),
      identity: key,
      cause: `The ${role} has no ${key} as text.`,
      help: typo
        ? `Write the key ${quote(typo)} as "${key}".`
        : `Add "${key}"${format.frontmatter ? ' to the frontmatter' : ''}.`,
    };
  }
  const flaw = nameFlaw(reading);
  if (flaw) yield flaw;
}

const nameKeyOf = (reading: Reading): string =>
  `${reading.host} ${reading.projectFolder} ${reading.plugin?.root} ${dataOf(reading)?.text('name') ?? reading.file.path}`;

const namesakes = oncePer(({ readings }: Project) =>
  groupBy(
    readings.filter(({ role, missed, format }) => role === 'agent' && !missed && format.outcomes.duplicate),
    nameKeyOf,
  ),
);

function* duplicateFlaws(reading: Reading, { project }: CheckContext): Generator<Flaw> {
  const [first] = namesakes(project).get(nameKeyOf(reading)) ?? [];
  if (!first || first.file === reading.file) return;
  const cause = `${first.file.path} has the same name.`;
  yield { words: ['duplicate'], span: dataOf(reading)?.spanOf('name'), cause, help: 'Rename one of the two.' };
}

export const checks: Check[] = [
  { roles: ['agent', 'command', 'rule'], find: requiredFlaws },
  { roles: ['agent'], find: duplicateFlaws },
];

export default defineRule({
  id: 'agent.required',
  severity: 'error',
  docs: {
    summary: 'An agent lacks a name or a description, or has a name that a host refuses.',
    why: "The agent then vanishes. Claude Code still loads a plugin's, so there it is a warning. So is a missing description when a command or skill opens the file by its path. A missing name is an info when a marketplace lists the plugin and no agent of the repository has one.",
    source: SOURCES.agents,
    bad: files({ '.claude/agents/reviewer.md': '---\nname: reviewer\n---\n\nRead the draft.\n' }),
    good: agent(''),
  },
  project(_, context) {
    reportFlaws(context, checks);
  },
});
