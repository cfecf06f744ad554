import { uniqueBy } from '../../base/collections.js';
import { oncePer } from '../../base/lazy.js';
import type { Span } from '../../base/span.js';
import { type Code, codeRunBy, isInertAt } from '../../model/code.js';
import { type HookCommand, hookCommandsOf } from '../../model/commands.js';
import { hooksOf, isForClaude } from '../../model/hooks.js';
import type { Project } from '../../model/project.js';
import { hasStance } from '../../model/stance.js';
import type { Problem } from '../rule.js';
import { type Hit, hitsIn } from '../shared/prose.js';

/** A command hook, with all the code that it runs. */
export interface Hook {
  command: HookCommand;
  event: string;
  code: Code[];
}

/** The hooks of the one host whose contract has been measured. */
export const hooksUnderContract = oncePer((project: Project): Hook[] =>
  hooksOf(project)
    .filter(isForClaude)
    .flatMap(hookCommandsOf)
    .map((command) => ({ command, event: command.handler.event, code: codeRunBy(project, command) })),
);

// Each hook that runs a script goes through its matches again, so they must be few.
const MOST_HITS = 50;

const OPENING_DOCSTRING = /^(?:[ \t]*(?:#.*)?\n){0,40}r?("{3}|'{3})/;

/** A Python script's opening string describes its input and output in shorthand. */
function startOfCode({ language, text }: Code): number {
  const opening = language === 'python' ? OPENING_DOCSTRING.exec(text.slice(0, 4000)) : null;
  return opening ? text.indexOf(opening[1] ?? '', opening[0].length) + 1 : 0;
}

/** The key of a dictionary opens its line as an item of a deny list does, but it is part of an answer. */
function isOnlyMentioned(code: Code, { start, end }: Span): boolean {
  const isKey = /^["']:/.test(code.text.slice(end, end + 2));
  return isKey && !code.inline ? hasStance(code.file, start, ['comment']) : isInertAt(code, start);
}

/** Computes a pattern's matches outside of comments once for each script, since many hooks may share one. */
export function searchFor(pattern: RegExp, most = MOST_HITS): (code: Code) => Hit[] {
  return oncePer((code: Code) => {
    const hits: Hit[] = [];
    for (const hit of hitsIn(code, pattern, startOfCode(code)))
      if (!isOnlyMentioned(code, hit.span) && hits.push(hit) >= most) break;
    return hits;
  });
}

/** A test of whether any of a hook's code matches a pattern, outside of comments. */
export function anyCodeHas(pattern: RegExp): (hook: Hook) => boolean {
  const search = searchFor(pattern, 1);
  return ({ code }) => code.some((each) => search(each).length > 0);
}

/** One problem for each place, although several hooks may run the script that it is in. */
export function distinct(problems: Problem[]): Problem[] {
  return uniqueBy(problems, ({ file, span }) => `${span?.start} ${file?.path}`);
}
