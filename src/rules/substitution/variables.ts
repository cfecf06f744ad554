import { isProjectsOwn } from '../../model/component.js';
import { teachesVariables } from '../../model/file-stance.js';
import { houseStyle } from '../../model/house-style.js';
import { offersOtherHostThan } from '../../model/named-hosts.js';
import type { Project } from '../../model/project.js';
import type { Component } from '../../model/types.js';
import { defineRule, type Problem } from '../rule.js';
import { files, skillText } from '../shared/examples.js';
import { hitsIn } from '../shared/prose.js';
import { SHELL_LANGUAGE } from '../shared/shell-fence.js';
import { SOURCES } from '../shared/sources.js';
import { isSubstituted } from './applies.js';
import { nearMissesIn } from './near-miss.js';

const FOLDER_VARIABLE = /(?:\$\{?(?:CLAUDE_SKILL_DIR|SKILL_DIR|CLAUDE_PLUGIN_(?:ROOT|DATA))\}?|\{baseDir\})(?=\/)/g;
const SKILL_DIR = '${CLAUDE_SKILL_DIR}';
// It stands on its own, without a path after it.
const NAMES_THE_VARIABLE = /(?<!CLAUDE_)SKILL_DIR(?!\}?"?\/)|CLAUDE_SKILL_DIR`?(?:=| (?:is|as|=) )|\{baseDir\}(?!\/)/;

const BASE_DIR = '{baseDir}';

/** No shell empties this placeholder, and Claude Code tells the model a skill's base directory. */
const isBaseDirHouseStyle = houseStyle(
  ({ skills }) => skills,
  ({ file }) => file.text.includes(BASE_DIR),
);

function faultOf(project: Project, variable: string, component: Component): Omit<Problem, 'span'> | undefined {
  const { kind, file, targets } = component;
  const inProject = isProjectsOwn(component);
  const help =
    kind === 'skill' ? `Write ${SKILL_DIR}.` : 'Write a path from ${CLAUDE_PLUGIN_ROOT} or ${CLAUDE_PROJECT_DIR}.';
  if (variable.includes('PLUGIN')) {
    return inProject
      ? {
          certainty: teachesVariables(file) ? 'possible' : 'certain',
          message: `${variable} is replaced only in plugins, so the path is wrong here.`,
          help: `Write ${SKILL_DIR} or \${CLAUDE_PROJECT_DIR}.`,
        }
      : undefined;
  }
  if (variable === SKILL_DIR) {
    return kind === 'command' && inProject
      ? {
          message: `${SKILL_DIR} is not replaced in a .claude/commands file.`,
          help: 'Make it a skill, or use ${CLAUDE_PROJECT_DIR}.',
        }
      : undefined;
  }
  // The text may define the variable, or tell the agent what it stands for.
  if (NAMES_THE_VARIABLE.test(file.text)) return undefined;
  // Hosts that are not measured here use some of these names.
  const certainty =
    targets.length > 2 ||
    offersOtherHostThan(project, 'claude-code') ||
    (variable === BASE_DIR && isBaseDirHouseStyle(project))
      ? 'possible'
      : 'likely';
  return { certainty, message: `Claude Code never replaces ${variable}, so the agent has to guess the folder.`, help };
}

const skill = (variable: string): ReturnType<typeof files> =>
  files({
    '.claude/skills/release-notes/SKILL.md': skillText({ body: `Read ${variable}/guide.md.` }),
    '.claude/skills/release-notes/guide.md': '',
  });

export default defineRule({
  id: 'substitution.variables',
  severity: 'warning',
  oncePerFile: true,
  docs: {
    summary: 'A folder variable is never replaced where it stands, or is a near miss of one that is.',
    why: 'Claude Code replaces `${CLAUDE_SKILL_DIR}`, `${CLAUDE_PLUGIN_ROOT}`, `${CLAUDE_PLUGIN_DATA}` and `${CLAUDE_PROJECT_DIR}`. A shell turns any other, such as `${CLAUDE_PLUGIN_DIR}`, into nothing.',
    source: SOURCES.skills,
    bad: skill('$CLAUDE_SKILL_DIR'),
    good: skill(SKILL_DIR),
  },
  config({ file, plugin }, { report }) {
    if (!plugin || plugin.isForClaude) for (const problem of nearMissesIn(file, { plugin })) report(problem);
  },
  component(component, { report, project }) {
    const { file } = component;
    if (component.targets.includes('claude-code')) for (const problem of nearMissesIn(file, component)) report(problem);
    if (!isSubstituted(component)) return;
    for (const { match, span } of hitsIn(file, FOLDER_VARIABLE, file.markdown.start)) {
      const language = file.markdown.fenceLanguageAt(span.start);
      const fault = !language || SHELL_LANGUAGE.test(language) ? faultOf(project, match[0], component) : undefined;
      report(fault && { ...fault, span });
    }
  },
});
