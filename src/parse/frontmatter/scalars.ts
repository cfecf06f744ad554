const UNPRINTABLE = /[^\t\n -~\u00A0-\u2027\u202A-\uFEFE\uFF00-\uFFFD]/g;

export const CONTROL_CHARACTER = /[^\t\n\r -~\u0085\u00A0-\uFFFD]/;

/** What YAML makes of the lines of a plain or quoted value: a line break is a space, and a blank line is a break. */
export function foldLines(raw: string): string {
  if (!raw.includes('\n')) return raw;
  const lines = raw.split('\n').map((line) => line.trim());
  return lines.join('\n').replace(/\n+/g, (breaks) => breaks.slice(1) || ' ');
}

/** Writes text, line for line, as a quoted YAML value that every host reads back whole. */
export function quoteScalar(text: string, indent = '  '): string {
  const indented = text.replace(/\n(?=[^ \t\n])/g, `\n${indent}`);
  const needsEscapes = text.includes('---') || text.search(UNPRINTABLE) >= 0;
  if (/["\\]/.test(text) && !text.includes("'") && !needsEscapes) return `'${indented}'`;
  const escaped = indented
    .replace(/["\\]/g, '\\$&')
    .replace(UNPRINTABLE, (character) => `\\u${character.charCodeAt(0).toString(16).padStart(4, '0')}`);
  return `"${escapeDashes(escaped)}"`;
}

/** Claude Code ends the frontmatter at any "---", even inside quotes. An escape keeps the text and hides it. */
export function escapeDashes(doubleQuoted: string): string {
  return doubleQuoted.replaceAll('---', '--\\x2D');
}

/** The offset after the quote that closes the one at the start, or -1. */
export function endOfQuoted(raw: string): number {
  const mark = raw.charAt(0);
  for (let index = 1; index < raw.length; index++) {
    if (mark === '"' ? raw[index] === '\\' : raw.startsWith("''", index)) index++;
    else if (raw[index] === mark) return index + 1;
  }
  return -1;
}

export function findBadEscape(doubleQuoted: string): RegExpExecArray | undefined {
  const escapes = doubleQuoted.matchAll(
    /\\(?:([0abtnvfre "/\\N_LP\t\n]|x[\dA-Fa-f]{2}|u[\dA-Fa-f]{4}|U[\dA-Fa-f]{8})|.)/g,
  );
  for (const match of escapes) if (match[1] === undefined) return match;
  return undefined;
}

/** The text that the author meant between outer quotes that YAML cannot read. */
export function unwrap(raw: string): string {
  const inner = raw.slice(1, -1);
  return raw.startsWith('"') ? inner.replace(/\\(["\\])/g, '$1') : inner.replaceAll("''", "'");
}

/** Tells `"Say "hi" twice"`, which is one quoted text, from `"This" or "that"`, which only starts with a quote. */
export function isWrapped(raw: string): boolean {
  const mark = raw.charAt(0);
  if (raw.length < 2 || !raw.endsWith(mark)) return false;
  const close = endOfQuoted(raw);
  const innerMarks = raw.split(mark).length - 3;
  return innerMarks % 2 === 1 || /\s/.test(raw.charAt(close - 2)) || /[\p{L}\p{N}]/u.test(raw.charAt(close));
}
