import type { Span } from '../base/span.js';

export type Quoting = 'none' | 'single' | 'double';

export interface Word extends Span {
  /** Without its quotes. Variables and substitutions stay as written. */
  text: string;
  parts: { text: string; quoting: Quoting }[];
}

/** A simple command: a program and its arguments. */
export interface Command {
  /** From the program on, without leading assignments and keywords, and without redirections. */
  words: Word[];
  assignments: Word[];
  /** The operator before it, such as `|` or `&&`. */
  after: string;
  /** The operator behind it. */
  before: string;
  redirectsInput: boolean;
}

const KEYWORDS = new Set(['if', 'then', 'else', 'elif', 'do', 'while', 'until', '!', '{', 'time', 'exec', 'command']);
const OPERATOR = /&&|\|\||\|&?|;;?|&(?!>)|[\n()]/y;
const REDIRECTION = /(?:\d?(?:<<<|<<-?|>>|[<>]&?)|&>>?)(?!\()/y;
const BLANK = /(?:[ \t]|\\\n)+|#.*/y;
const BARE_TEXT = /[^\s'"\\$`|&;()<>]+|\$(?!\()/y;

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

function endOfSubstitution(text: string, start: number): number {
  if (text[start] === '`') return text.indexOf('`', start + 1) + 1 || text.length;
  let depth = 0;
  for (let index = start; index < text.length; index++) {
    if (text[index] === '(') depth++;
    else if (text[index] === ')' && --depth === 0) return index + 1;
  }
  return text.length;
}

function endOfDoubleQuoted(text: string, start: number): number {
  let index = start + 1;
  while (index < text.length && text[index] !== '"') {
    if (text.startsWith('$(', index)) index = endOfSubstitution(text, index);
    else index += text[index] === '\\' ? 2 : 1;
  }
  return Math.min(index, text.length);
}

function readPart(text: string, index: number): (Word['parts'][number] & { end: number }) | undefined {
  const bare = matchAt(BARE_TEXT, text, index);
  if (bare) return { text: bare, quoting: 'none', end: index + bare.length };
  if (text[index] === '\\') return { text: text.charAt(index + 1), quoting: 'single', end: index + 2 };
  if (text[index] === "'") {
    const close = text.includes("'", index + 1) ? text.indexOf("'", index + 1) : text.length;
    return { text: text.slice(index + 1, close), quoting: 'single', end: close + 1 };
  }
  if (text[index] === '"') {
    const close = endOfDoubleQuoted(text, index);
    return { text: text.slice(index + 1, close).replace(/\\(["\\])/g, '$1'), quoting: 'double', end: close + 1 };
  }
  if (text[index] !== '`' && !/^[$<>]\(/.test(text.slice(index, index + 2))) return undefined;
  // A substitution has quoting of its own, so what stands inside it is not bare text of this word.
  const end = endOfSubstitution(text, index);
  return { text: text.slice(index, end), quoting: 'double', end };
}

function readWord(text: string, start: number): Word {
  const parts: Word['parts'] = [];
  let end = start;
  for (let part = readPart(text, end); part; part = readPart(text, end)) {
    const last = parts.at(-1);
    if (last?.quoting === part.quoting) last.text += part.text;
    else parts.push({ text: part.text, quoting: part.quoting });
    end = Math.min(part.end, text.length);
  }
  return { start, end, text: parts.map((part) => part.text).join(''), parts };
}

/** Splits a POSIX command line into commands and words. Nothing is expanded or run, and no input is an error. */
export function parseShell(text: string): Command[] {
  const start = (after: string): Command => ({ words: [], assignments: [], after, before: '', redirectsInput: false });
  const commands = [start('')];
  let redirecting = false;
  for (let index = 0; index < text.length; ) {
    const command = commands.at(-1) as Command;
    const blank = matchAt(BLANK, text, index);
    const redirection = blank ? undefined : matchAt(REDIRECTION, text, index);
    const operator = blank || redirection ? undefined : matchAt(OPERATOR, text, index);
    if (redirection) {
      redirecting = true;
      command.redirectsInput ||= redirection.includes('<');
    } else if (operator) {
      redirecting = false;
      command.before = operator;
      commands.push(start(operator));
    } else if (!blank) {
      const word = readWord(text, index);
      const leading = command.words.length === 0;
      if (redirecting) redirecting = false;
      else if (leading && /^\w+=/.test(word.text)) command.assignments.push(word);
      else if (word.end > index && !(leading && KEYWORDS.has(word.text))) command.words.push(word);
      index = Math.max(word.end, index + 1);
    }
    index += (blank ?? redirection ?? operator ?? '').length;
  }
  return commands.filter(({ words, assignments }) => words.length + assignments.length > 0);
}

const INTERPRETER = /^(?:(?:ba|z|da)?sh|python[\d.]*|node|ruby|perl|php|pwsh|nu|tsx|bun|deno|uv|source|\.)$/;

function programOf({ words }: Command): string {
  return words[0]?.text.replace(/^.*\//, '') ?? '';
}

/** The file that a command runs, and whether it runs it directly rather than through an interpreter. */
export function scriptOf(command: Command): { word: Word; direct: boolean } | undefined {
  const [first, ...rest] = command.words;
  if (!first) return undefined;
  if (!INTERPRETER.test(programOf(command)))
    return first.text.includes('/') ? { word: first, direct: true } : undefined;
  if (rest.some(({ text }) => /^-(?:[a-z]?c|e|m|-eval)$/.test(text))) return undefined;
  const word = rest.find(({ text }) => !text.startsWith('-') && text !== 'run' && /[./]/.test(text));
  return word && { word, direct: false };
}
