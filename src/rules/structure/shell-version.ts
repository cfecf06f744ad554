import { oncePer } from '../../base/lazy.js';
import type { Project } from '../../model/project.js';
import type { ProjectFile } from '../../model/types.js';
import { bash4FeatureIn, bashOnlyFeatureIn } from '../../parse/shell/faults.js';
import { defineRule, type Problem } from '../rule.js';
import { hook, runs } from '../shared/examples.js';
import { type ShellCode, shellCodeIn } from './shell-code.js';

// A script that asks which Bash it has, or names a newer one by its place, has thought of this.
const CHECKS_VERSION =
  /\bBASH_VERS(?:INFO|ION)\b|\bbash --version|\b(?:type|command -v|enable) (?:-t )?(?:mapfile|readarray)\b|^#!\/(?:opt\/homebrew|usr\/local)\//;
const statesVersion = oncePer(({ text }: ProjectFile): boolean =>
  /\bbash\W{0,3}(?:version |v|>=? ?|≥ ?)?[45]\b/i.test(text),
);

const NEEDS_LINUX = /\b(?:requires?|only (?:on|for))\b[^.\n]{0,20}\bLinux\b|\bLinux[ -]only\b/i;
const isForLinuxAlone = oncePer(
  ({ text }: ProjectFile): boolean => NEEDS_LINUX.test(text) && !/\bmac(?:OS)?\b/i.test(text),
);

const isRequiredByReadme = ({ files }: Project): boolean => {
  const readme = files.find('README.md');
  return readme !== undefined && statesVersion(readme);
};

/** The scripts that check the version, those that source one that does, and those that such a script leads to. */
const checkedScriptsOf = oncePer(({ shipped }: Project): Set<ProjectFile> => {
  const running = shipped.filter(({ reach }) => reach === 'runs');
  const checking = new Set(running.filter(({ text }) => CHECKS_VERSION.test(text)));
  const checked = new Set(
    running.filter((file) => checking.has(file) || [...file.leadsTo].some((other) => checking.has(other))),
  );
  for (const { leadsTo } of checked) for (const file of leadsTo) checked.add(file);
  return checked;
});

function problemIn(project: Project, { code, root, shell, isRunByHost }: ShellCode): Problem | undefined {
  if (CHECKS_VERSION.test(code.text)) return undefined;
  const notInDash = shell === 'sh' || shell === 'dash' ? bashOnlyFeatureIn(root) : undefined;
  const feature = notInDash ?? bash4FeatureIn(root);
  if (!feature || checkedScriptsOf(project).has(code.file)) return undefined;
  const { name, instead, span } = feature;
  const states = (file: ProjectFile): boolean => statesVersion(file) || (!notInDash && isForLinuxAlone(file));
  const isStated = [code.file, code.file.skill?.file].some((file) => file && states(file));
  // An agent sees the error, and can pick another shell. A hook just fails.
  const isAccepted = (isStated && !isRunByHost) || (!notInDash && isRequiredByReadme(project));
  const certainty = isAccepted ? 'possible' : 'likely';
  const common = { span: code.spanOf(span), identity: name, certainty } as const;
  return notInDash
    ? {
        ...common,
        message: `${name} needs Bash, but this script is run by sh, so it fails on Debian and Ubuntu.`,
        help: `Run it with bash, or use ${instead}.`,
      }
    : {
        ...common,
        message: `${name} needs Bash 4 or later, so this fails on macOS, which has Bash 3.2.`,
        help: `Use ${instead}, or check BASH_VERSINFO first.`,
      };
}

const script = (text: string): ReturnType<typeof hook> =>
  hook('SessionStart', runs('bash "${CLAUDE_PLUGIN_ROOT}/hooks/tags.sh"'), { 'hooks/tags.sh': text });

export default defineRule({
  id: 'structure.shell-version',
  severity: 'warning',
  docs: {
    summary: 'A script uses a feature of Bash 4 without a version check, or a feature of Bash while `sh` runs it.',
    why: 'macOS comes with Bash 3.2, and the `sh` of Debian and Ubuntu is not Bash. It is an info when the README asks for Bash 4 or 5, or the skill asks for Linux.',
    limits:
      'It reads what a host runs and the scripts that SKILL.md names, and reports the first such feature in each. Any use of `BASH_VERSINFO` or `BASH_VERSION` counts as a check. It does not know the differences between GNU and BSD tools.',
    bad: script('mapfile -t tags < <(git tag)\n'),
    good: script('while read -r tag; do tags+=("$tag"); done < <(git tag)\n'),
  },
  file(file, { report, project }) {
    for (const each of shellCodeIn(project, file)) report(problemIn(project, each));
  },
});
