import type { ParsedScript } from 'unbash';
import { oncePer } from '../../base/lazy.js';
import { nameOf } from '../../base/paths.js';
import { type Code, codeOfScript, linesIn, shellOf, syntaxOf } from '../../model/code.js';
import { bodyCommandsOf } from '../../model/commands.js';
import { isTestCode } from '../../model/discovery/fixtures.js';
import { isNamedInSkill } from '../../model/file-stance.js';
import type { Project } from '../../model/project.js';
import type { ProjectFile } from '../../model/types.js';

export interface ShellCode {
  code: Code;
  root: ParsedScript;
  /** As `shellOf` has it. */
  shell: string;
  /** A host runs it. Otherwise a skill names it, for the agent to run. */
  isRunByHost: boolean;
}

const isRunByAgent = (file: ProjectFile): boolean =>
  file.reach === 'bundled' && !isTestCode(nameOf(file.path)) && isNamedInSkill(file);

function shellTextsIn(project: Project, file: ProjectFile): Omit<ShellCode, 'root'>[] {
  if (file.runningSpans.length > 0) {
    // substitution.load-time-command has these, which are rewritten before they run.
    const inBody = new Set(file.component && bodyCommandsOf(file.component));
    return linesIn(project, file)
      .filter(({ language, inline }) => language === 'shell' && inline && !inBody.has(inline))
      .map((code) => ({ code, shell: 'any', isRunByHost: true }));
  }
  const isRunByHost = file.reach === 'runs';
  const shell = file.isMarkdown || (!isRunByHost && file.reach !== 'bundled') ? undefined : shellOf(project, file);
  if (!shell || shell === 'zsh' || shell === 'ksh' || !(isRunByHost || isRunByAgent(file))) return [];
  return [{ code: codeOfScript(file), shell, isRunByHost }];
}

// A repository often has a copy of each script for each host.
const rootsByText = oncePer((_: Project) => new Map<string, ParsedScript | undefined>());

/** The code in a file that Bash or a shell like it will be given. zsh has a syntax of its own. */
export function shellCodeIn(project: Project, file: ProjectFile): ShellCode[] {
  const roots = rootsByText(project);
  return shellTextsIn(project, file).flatMap((each) => {
    const root = roots.get(each.code.text) ?? syntaxOf(each.code);
    roots.set(each.code.text, root);
    return root ? { ...each, root } : [];
  });
}
