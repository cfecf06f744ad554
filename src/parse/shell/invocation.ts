import { lookUp } from '../../base/collections.js';
import type { Word } from './words.js';

/** The file that is run. */
interface Script {
  word: Word;
  /** No interpreter is named, so the file must be executable. */
  isDirect: boolean;
  /** The word may instead be a command, or the value of an option that is not known here. */
  isGuess?: boolean;
}

/** What a simple command starts, once wrappers such as `env` and the interpreter's options are taken off. */
export interface Invocation {
  /** Without its folder, version or `.exe`. */
  program: string;
  args: Word[];
  script?: Script;
  /** Code that is given as an argument, as in `sh -c`. */
  code?: Word;
  /** A Python module, as in `python -m`. */
  module?: Word;
  /** An entry of `scripts` in package.json. */
  task?: Word;
  /** The folder that an option such as `--cwd` changes to. */
  folder?: Word;
  /** It is an interpreter that runs its standard input. */
  runsInput: boolean;
  isShell: boolean;
}

interface Options {
  /** Those that take the next word as their value. */
  valued?: RegExp;
  code?: RegExp;
  module?: RegExp;
  /** Those with which an interpreter runs its input, whatever follows. */
  input?: RegExp;
  /** Those with which it runs nothing. */
  inert?: RegExp;
  /** Words that stand between the program and what it runs. */
  skipped?: RegExp;
  /** It fetches a package, unless the word is plainly a path. */
  fetches?: boolean;
}

const FOLDER_OPTION = /^(?:--cwd|--directory|--project|--prefix|--dir|-C)$/;

/** Programs that start the command in their arguments. */
const WRAPPERS: Record<string, Options> = {
  env: { valued: /^-u$/, skipped: /^\w+=/ },
  'cross-env': { skipped: /^\w+=/ },
  sudo: { valued: /^-[ugp]$/, skipped: /^\w+=/ },
  exec: { valued: /^-a$/ },
  command: { inert: /^-[vV]$/ },
  nohup: {},
  setsid: {},
  nice: { valued: /^-n$/ },
  timeout: { valued: /^-[sk]$/, skipped: /^[\d.]+[smh]?$/ },
  xargs: { valued: /^-[InPLd]$/ },
  npx: { valued: /^(?:-p|--package)$/, fetches: true },
  bunx: { valued: /^(?:-p|--package)$/, fetches: true },
  uv: {
    valued: /^(?:--with\S*|--python|-p|--extra|--group|--env-file|--package)$/,
    module: /^(?:-m|--module)$/,
    skipped: /^run$/,
  },
  poetry: { skipped: /^run$/ },
};

const SHELL: Options = { valued: /^(?:[-+]\w*[oO]|--rcfile)$/, code: /^-\w*c\w*$/, input: /^-\w*s$/, inert: /^-n$/ };
const NODE: Options = {
  valued: /^(?:-r|--require|--import|--loader|--env-file|--config|--tsconfig|--preload)$/,
  code: /^(?:-e|-pe?|--eval|--print)$/,
  inert: /^(?:-c|--check|-v|--version|--run)$/,
  skipped: /^(?:run|serve|watch)$/,
};
const POWERSHELL: Options = { valued: /^-(?:ex\w*|ep|w\w*)$/i, code: /^-(?:c|command|e|enc\w*)$/i };

const SHELLS = ['sh', 'bash', 'zsh', 'dash', 'ksh'];

const INTERPRETERS: Record<string, Options> = {
  ...Object.fromEntries(SHELLS.map((name) => [name, SHELL])),
  ...Object.fromEntries(['node', 'tsx', 'ts-node', 'bun', 'deno'].map((name) => [name, NODE])),
  source: {},
  '.': {},
  python: { valued: /^-[WX]$/, code: /^-[A-Za-z]*c$/, module: /^-[A-Za-z]*m$/, inert: /^(?:-V|--version|-m.+)$/ },
  ruby: { valued: /^-[Ir]$/, code: /^-\w*e$/, inert: /^-S$/ },
  perl: { valued: /^-I$/, code: /^-\w*[eE]$/ },
  php: { valued: /^-d$/, code: /^-r$/ },
  nu: { code: /^-c$/ },
  pwsh: POWERSHELL,
  powershell: POWERSHELL,
};

const PACKAGE_MANAGER: Options = { skipped: /^run(?:-script)?$/ };
const PACKAGE_MANAGERS = ['npm', 'pnpm', 'yarn'];

// To these, a word that is not shaped like a file is a subcommand.
const HAS_SUBCOMMANDS = ['bun', 'deno'];

// A URL, a registry's name for a package as in `npm:a`, or a scoped package. One letter and a colon is a drive.
const REMOTE = /^(?:[a-z][a-z+]{1,20}:|@[\w.-]{1,100}\/)/;
const REPOSITORY = /^\w[\w.-]{0,100}\/[^/]{1,200}$/;
const SOURCE_FILE = /\.(?:sh|bash|py|[cm]?[jt]sx?|rb|pl|php|ps1|nu)$/;

const programOf = ({ text }: Word): string =>
  text.slice(text.lastIndexOf('/') + 1).replace(/\.exe$|(?<=^python)[\d.]+$|(?<=.)@[^@]{1,40}$/, '');

type Operands = Pick<Invocation, 'code' | 'module' | 'folder'> & {
  rest: Word[];
  ends?: 'input' | 'inert';
  isGuess?: boolean;
};

function skipOptions(words: Word[], options: Options): Operands {
  let folder: Word | undefined;
  let unknownOptionAt: number | undefined;
  for (let index = 0; index < words.length; index++) {
    const word = words[index] as Word;
    const [name = '', ...value] = word.text.split('=');
    const next = words[index + 1];
    if (options.code?.test(word.text)) return { code: next, folder, rest: [], ends: 'inert' };
    if (options.module?.test(word.text)) return { module: next, folder, rest: [], ends: 'inert' };
    if (options.inert?.test(word.text)) return { rest: [], ends: 'inert' };
    if (word.text === '-' || options.input?.test(word.text)) return { rest: [], ends: 'input' };
    if (FOLDER_OPTION.test(name)) folder = value.length > 0 ? { ...word, text: value.join('=') } : words[++index];
    else if (options.valued?.test(word.text)) index++;
    else if (/^--(?!no-)[\w-]+$/.test(word.text)) unknownOptionAt = index;
    else if (!word.text.startsWith('-') && !options.skipped?.test(word.text)) {
      const isGuess = unknownOptionAt === index - 1 && !SOURCE_FILE.test(word.text);
      return { folder, rest: words.slice(index), isGuess };
    }
  }
  return { folder, rest: [] };
}

const MOST_WRAPPERS = 8;

export function invocationOf(words: Word[], wrappers = 0): Invocation {
  const [first, ...args] = words;
  const program = first ? programOf(first) : '';
  const plain = { program, args, runsInput: false, isShell: SHELLS.includes(program) };
  const wrapper = lookUp(WRAPPERS, program);
  if (wrapper && wrappers < MOST_WRAPPERS) {
    const { rest, folder, module, isGuess } = skipOptions(args, wrapper);
    const [word] = rest;
    const isFetched = word && (REMOTE.test(word.text) || (wrapper.fetches && REPOSITORY.test(word.text)));
    if (isFetched) return { ...plain, program: programOf(word), args: rest.slice(1), folder };
    // uv starts a Python file itself.
    if (program === 'uv' && word?.text.endsWith('.py')) return { ...plain, folder, script: { word, isDirect: false } };
    const inner = word ? invocationOf(rest, wrappers + 1) : { ...plain, module };
    const script = isGuess && inner.script?.isDirect ? { ...inner.script, isGuess } : inner.script;
    return { ...inner, script, folder: inner.folder ?? folder };
  }
  if (PACKAGE_MANAGERS.includes(program)) {
    const { rest, folder } = skipOptions(args, PACKAGE_MANAGER);
    return { ...plain, task: rest[0], folder: folder ?? skipOptions(rest.slice(1), {}).folder };
  }
  const interpreter = lookUp(INTERPRETERS, program);
  if (!interpreter) return first?.text.includes('/') ? { ...plain, script: { word: first, isDirect: true } } : plain;
  const { rest, ends, isGuess, ...found } = skipOptions(args, interpreter);
  const [word] = rest;
  if (!word) return { ...plain, ...found, runsInput: ends !== 'inert' };
  if (REMOTE.test(word.text)) return { ...plain, ...found };
  if (HAS_SUBCOMMANDS.includes(program) && !/[./$]/.test(word.text)) return { ...plain, ...found, task: word };
  // PowerShell takes any other word for a command.
  const mayBeCommand = interpreter === POWERSHELL && !SOURCE_FILE.test(word.text);
  return { ...plain, ...found, script: { word, isDirect: false, isGuess: isGuess || mayBeCommand } };
}
