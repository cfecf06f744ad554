import { eastAsianWidth } from 'get-east-asian-width';
import picocolors from 'picocolors';
import type { Severity } from '../base/severity.js';

export type Colors = ReturnType<typeof picocolors.createColors>;

export interface Terminal {
  colors: Colors;
  /** The width to wrap at. Output that is piped is not wrapped. */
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

export function wrap(text: string, width = Number.POSITIVE_INFINITY): string[] {
  const lines = [''];
  for (const word of width < text.length ? text.split(' ') : [text]) {
    const last = lines.at(-1) as string;
    // A line that started with "::" would be a workflow command.
    if (last !== '' && widthOf(`${last} ${word}`) > width && !word.startsWith('::')) lines.push(word);
    else lines[lines.length - 1] = last === '' ? word : `${last} ${word}`;
  }
  return lines;
}
