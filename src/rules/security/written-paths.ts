import { nameOf } from '../../base/paths.js';
import { type Span, spanOfMatch } from '../../base/span.js';
import { type Command, outputFilesOf } from '../../parse/shell/commands.js';

// Paths come back with the home folder as "~", and with the variables filled in that the code itself has set.

const LONGEST_PATH = 200;
const HOST_FOLDERS: [string, string][] = [
  ['HOME', '~'],
  ['USERPROFILE', '~'],
  ['CLAUDE_CONFIG_DIR', '~/.claude'],
  ['CODEX_HOME', '~/.codex'],
];

function destinationsOf(command: Command): string[] {
  const { program, args } = command;
  const texts = args.map(({ text }) => text);
  const operands = texts.filter((text) => !text.startsWith('-'));
  const redirected = outputFilesOf(command);
  const editsInPlace = /^(?:sed|perl|yq)$/.test(program) && texts.some((text) => /^-\w{0,3}i|^--in-place/.test(text));
  if (editsInPlace || program === 'tee' || program === 'sponge') return [...redirected, ...operands];
  if (/^(?:curl|wget)$/.test(program))
    return [...redirected, ...texts.filter((_, index) => /^(?:-\w{0,4}[oO]|--output)$/.test(texts[index - 1] ?? ''))];
  const [source, last] = [operands.at(-2), operands.at(-1)];
  const isCopy = /^(?:cp|mv|ln|install|rsync)$/.test(program) && source && last;
  return isCopy ? [...redirected, last, `${last.replace(/\/$/, '')}/${nameOf(source)}`] : redirected;
}

/** The files that shell commands write to. */
export function pathsWrittenBy(commands: Command[]): { command: Command; path: string }[] {
  const values = new Map(HOST_FOLDERS);
  const fill = (text: string): string =>
    text
      .slice(0, LONGEST_PATH)
      .replace(/\$\{\w+:?-((?:\$\{\w+\}|[^}])+)\}/g, '$1')
      .replace(
        /\$(?:\{(\w+)\}|(\w+))/g,
        (found, braced?: string, bare?: string) => values.get(braced ?? bare ?? '') ?? found,
      )
      .slice(0, LONGEST_PATH);
  return commands.flatMap((command) => {
    for (const { name, value } of command.assignments) values.set(name, fill(value.text));
    return destinationsOf(command).map((path) => ({ command, path: fill(path) }));
  });
}

const ARGUMENT = String.raw`(?:[^(),\n]|\((?:[^()\n]|\([^()\n]{0,80}\)){0,200}\)){1,200}`;
const STEP = new RegExp(
  [
    String.raw`(?:^|[;"'])[ \t]{0,40}(?:(?:export|const|let|var) ){0,2}(?<name>\w{1,60})(?:: \w{1,20})? ?= ?(?=(?<value>[^;\n]{1,200}))`,
    String.raw`\bopen\((?<opened>${ARGUMENT}), ?(?:mode=)?["'](?:[wax]|r\+)`,
    String.raw`\b(?:(?:write|append)(?:File|Json|JSON)(?:Sync)?|createWriteStream|File\.write|Bun\.write)\(\s{0,40}(?<written>${ARGUMENT})`,
    String.raw`\b(?:(?:copyFile|rename|cp)(?:Sync)?|(?:shutil|os)\.(?:copy\w{0,4}|move|replace))\(${ARGUMENT},(?<copied>${ARGUMENT})`,
    String.raw`\.(?:write_(?:text|bytes)\(|open\(["'][wa])`,
  ].join('|'),
  'gm',
);
const MAY_BE_PATH = /home|~|path|join|resolve|dir|\/|\.(?:md|json|toml)\b/i;
const PIECE = /\b(?:home|homedir)\(\)|Dir\.home|["'`]([^"'`\n]{1,200})["'`]|\w+/g;

/** The files that Python, JavaScript or Ruby writes to, as far as their paths are made of literals. */
export function pathsWrittenIn(text: string): { span: Span; path: string }[] {
  const values = new Map(HOST_FOLDERS);
  const fill = (expression: string): string =>
    [...expression.matchAll(PIECE)]
      .flatMap(([piece, literal]) => {
        if (literal === undefined) return /\W/.test(piece) ? '~' : (values.get(piece) ?? []);
        if (/^(?:node:)?(?:os|path)$/.test(literal)) return [];
        return (
          values.get(literal) ?? literal.replace(/\$?\{([^{}]{1,80})\}/g, (_, inner: string) => fill(inner) || '?')
        );
      })
      .join('/')
      .replace(/\/+/g, '/')
      // What comes before a later home folder was an alternative to it, as in `HOME || homedir()`.
      .replace(/^.*\/~/, '~')
      .slice(0, LONGEST_PATH);
  return [...text.matchAll(STEP)].flatMap((match) => {
    const { name, value = '', opened, written, copied } = match.groups ?? {};
    if (name !== undefined) {
      // Most assignments have nothing to do with paths, and reading them all is slow.
      if (MAY_BE_PATH.test(value)) values.set(name, fill(value));
      else values.delete(name);
      return [];
    }
    const receiver =
      text
        .slice(Math.max(0, match.index - LONGEST_PATH), match.index)
        .split(/[\n;]/)
        .at(-1) ?? '';
    return { span: spanOfMatch(match), path: fill(opened ?? written ?? copied ?? receiver) };
  });
}
