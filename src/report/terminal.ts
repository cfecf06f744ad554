import { eastAsianWidth } from 'get-east-asian-width';
import picocolors from 'picocolors';
import type { Severity } from '../base/severity.js';

export type Colors = ReturnType<typeof picocolors.createColors>;

export interface Terminal {
  colors: Colors;
  /** The width to wrap at. Output that is piped is not wrapped, unless COLUMNS is set. */
  columns?: number;
}

export function terminalOf(useColor: boolean, columns?: number): Terminal {
  return { colors: picocolors.createColors(useColor), columns };
}

export function colorOf(colors: Colors, severity: Severity): (text: string) => string {
  return { error: colors.red, warning: colors.yellow, info: colors.cyan }[severity];
}

/** How many cells the text takes. */
export function widthOf(text: string): number {
  if (/^[ -~]*$/.test(text)) return text.length;
  return [...text.replace(/[\p{M}\u200D]/gu, '')].reduce(
    (sum, character) => sum + eastAsianWidth(character.codePointAt(0) ?? 0),
    0,
  );
}

export function pad(text: string, width: number): string {
  return text + ' '.repeat(Math.max(0, width - widthOf(text)));
}

/** Cuts a word into pieces that each fit. */
function split(word: string, width: number): string[] {
  if (widthOf(word) <= width) return [word];
  const pieces = [''];
  let used = 0;
  for (const character of word) {
    if (used > 0 && used + widthOf(character) > width) {
      pieces.push('');
      used = 0;
    }
    pieces[pieces.length - 1] += character;
    used += widthOf(character);
  }
  return pieces;
}

export function shorten(text: string, width: number): string {
  return widthOf(text) <= width ? text : `${split(text, width - 1)[0]}…`;
}

export function wrap(text: string, width = Number.POSITIVE_INFINITY): string[] {
  if (widthOf(text) <= width) return [text];
  const lines = [''];
  for (const word of text.split(' ').flatMap((each) => split(each, width))) {
    const last = lines.at(-1) as string;
    // A line that started with "::" would be a workflow command.
    if (last !== '' && widthOf(`${last} ${word}`) > width && !word.startsWith('::')) lines.push(word);
    else lines[lines.length - 1] = last === '' ? word : `${last} ${word}`;
  }
  return lines;
}
