import { unique } from '../../base/collections.js';
import { joinPath, parentOf } from '../../base/paths.js';
import type { Span } from '../../base/span.js';
import type { Command } from '../../parse/shell/commands.js';
import { plainWord, type Word } from '../../parse/shell/words.js';
import { pythonTarget } from './in-scripts.js';
import { type Reference, STARTS_ELSEWHERE, splitAnchor } from './reference.js';

const below = (folder: string | undefined, path: string): string =>
  folder === undefined || STARTS_ELSEWHERE.test(path) ? path : `${folder}/${path.replace(/^\.\//, '')}`;

/** The folder that each command runs in, as far as the commands before it tell. */
function foldersOf(commands: Command[], start: string | undefined): (string | undefined)[] {
  type State = { current?: string; previous?: string };
  let state: State = { current: start };
  const states = new Map<object | undefined, State>([[undefined, state]]);
  return commands.map(({ program, args, subshell }) => {
    state = states.get(subshell) ?? state;
    const target = program === 'popd' ? '-' : (args.at(-1)?.text ?? '~');
    if (['cd', 'pushd', 'popd'].includes(program))
      state = { current: target === '-' ? state.previous : below(state.current, target), previous: state.current };
    states.set(subshell, state);
    return state.current;
  });
}

/** The scripts that a command line starts, and whatever else in it may be a file. */
export function referencesOf(
  commands: Command[],
  text: string,
  spanOf: (word: Word) => Span,
  start?: string,
): Reference[] {
  const references: Reference[] = [];
  const folders = foldersOf(commands, start);
  for (const [index, command] of commands.entries()) {
    const { program, args, folder, script, module, task, inputFile, runsInput, isConditional } = command;
    const cwd = folder ? below(folders[index], folder.text) : folders[index];
    const add = (word: Word, path: string, more: Partial<Reference>): void => {
      const target = splitAnchor(below(cwd, path));
      references.push({
        kind: 'command',
        written: word.text,
        span: spanOf(word),
        ...target,
        isOptional: isConditional,
        ...more,
      });
    };
    const source = script?.word ?? (runsInput ? inputFile : undefined);
    // Node finds a script as it finds a module, with or without its ending.
    const language = program === 'node' && script && !/\.\w+$/.test(script.word.text) ? 'javascript' : undefined;
    const isOptional = isConditional || script?.isGuess;
    if (source) add(source, source.text, { isDirect: script?.isDirect, isOptional, language });
    if (module) add(module, pythonTarget(module.text), { kind: 'import', language: 'python', isOptional: true });
    if (task) add(task, 'package.json', { kind: 'import', fragment: task.text, isOptional: true });
    // A launcher may be given the name of a script that stands beside it.
    const [first] = script ? args.filter((word) => word !== script.word) : [];
    if (script && first) add(first, joinPath(parentOf(script.word.text), first.text), { kind: 'path' });
  }
  // These also cover code in another language, and a line that is past the parser's limits.
  const pieces = text.replace(/["']/g, '').split(/[\s;&|()=<>,]+/);
  const words = commands.flatMap((command) => command.words.map((word) => word.text));
  const last = folders.findLast((folder) => folder !== start) ?? start;
  for (const written of unique([...words, ...pieces]).filter((each) => /[./]/.test(each))) {
    references.push({ kind: 'path', written, span: spanOf(plainWord('')), ...splitAnchor(below(last, written)) });
  }
  return references;
}
