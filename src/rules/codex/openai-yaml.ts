import { joinPath } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import { MEASURED_HOSTS } from '../../hosts/index.js';
import { isInstalledIn } from '../../model/install-skills.js';
import { leavesOutHost } from '../../model/named-hosts.js';
import type { Project } from '../../model/project.js';
import { findMismatches, type Mismatch } from '../../schema/explain.js';
import { isMissing } from '../../tree/resolve.js';
import { defineRule, type Problem } from '../rule.js';
import { skill } from '../shared/examples.js';
import { mismatchProblem, unknownKeyProblem } from '../shared/mismatch.js';
import { SOURCES } from '../shared/sources.js';
import { syntaxProblem } from '../structure/valid-json.js';
import validateOpenai from './openai.schema.yml';

const VOIDS_FILE = 'Codex ignores the whole file without a word, and offers the skill to the model.';
const INTERFACE_KEYS = /^(?:display_name|short_description|default_prompt|icon_small|icon_large|brand_color)$/;

function problemOf(mismatch: Mismatch): Problem {
  const key = String(mismatch.path[0]);
  if (mismatch.kind !== 'unknown') {
    return key === 'policy'
      ? mismatchProblem(mismatch, VOIDS_FILE)
      : mismatchProblem(mismatch, 'Codex ignores the value.', 'warning');
  }
  const section = INTERFACE_KEYS.test(key) ? 'interface' : key === 'allow_implicit_invocation' ? 'policy' : undefined;
  return unknownKeyProblem(section ? { ...mismatch, suggestion: `Move it under "${section}".` } : mismatch, 'Codex');
}

/** Several hosts read `.agents/skills`, so that folder alone does not show that Codex is used. */
function isSetUpForOthers(project: Project): boolean {
  const has = (name: string): boolean => project.tree.list('')?.has(name) === true;
  return !has('.codex') && (has('.claude') || leavesOutHost(project, 'codex'));
}

export default defineRule({
  id: 'codex.openai-yaml',
  severity: 'error',
  docs: {
    summary: "A skill's `agents/openai.yaml` is invalid, or lets Codex invoke a manual-only skill.",
    why: 'One wrong type voids the file. Codex does not read `disable-model-invocation`. A skill that relies on that field gets a warning. It gets an info when nothing shows that Codex is used, and the project has a `.claude` folder or a README that names only other hosts.',
    source: SOURCES.codex,
    bad: skill({}, { 'agents/openai.yaml': 'policy:\n  allow_implicit_invocation: "false"\n' }),
    good: skill({}, { 'agents/openai.yaml': 'policy:\n  allow_implicit_invocation: false\n' }),
  },
  skill(subject, { report, project }) {
    const file = subject.bundled.find(({ path }) => path === joinPath(subject.folder, 'agents/openai.yaml'));
    const data = file?.data;
    const isMeantForCodex = file !== undefined || subject.places.some(({ hosts }) => hosts.includes('codex'));
    if (!isMeantForCodex || !subject.audience.includes('codex')) return;
    const broken = file && syntaxProblem(file, VOIDS_FILE, 'YAML');
    report(broken && { ...broken, file });
    for (const mismatch of data?.value ? findMismatches(validateOpenai, data) : [])
      report({ ...problemOf(mismatch), file });
    for (const key of ['icon_small', 'icon_large']) {
      const icon = data?.text('interface', key);
      if (!icon?.includes('assets/') || !isMissing(project.tree, joinPath(subject.folder, icon))) continue;
      report({
        file,
        span: data?.spanOf('interface', key),
        severity: 'warning',
        message: `The icon ${quote(icon)} does not exist.`,
        help: 'Add it, or correct the path.',
      });
    }
    if (broken || !subject.isManualOnly || data?.get('policy', 'allow_implicit_invocation') !== undefined) return;
    // The plugin gives Codex other skills than this one.
    if (subject.plugin && subject.places.length === 1 && !file && !isInstalledIn(project, subject, 'codex')) return;
    report({
      span: subject.data?.keySpanOf('disable-model-invocation'),
      severity: 'warning',
      certainty:
        !file && !subject.plugin && subject.audience === MEASURED_HOSTS && isSetUpForOthers(project)
          ? 'possible'
          : 'certain',
      hosts: ['codex'],
      message: 'Codex does not read this flag, so it still offers the skill to the model.',
      help: 'Set policy.allow_implicit_invocation to false in agents/openai.yaml.',
    });
  },
});
