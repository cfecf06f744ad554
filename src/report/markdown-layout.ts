import { plural } from '../base/words.js';
import { forMarkdown } from './escape.js';

/** A part of the summary whose rows can be cut from the end. */
export interface Section {
  /** A heading, or the line that opens a folded section. */
  title: string;
  /** What stands above the rows, such as the head of a table. */
  head: string;
  rows: string[];
  /** What a row is, for the sentence that says how many were cut. */
  noun: string;
  isFolded?: boolean;
}

export const ICONS = { error: '❌', warning: '⚠️', info: 'ℹ️', loads: '✅', misread: '⚠️', refused: '❌' };

export const cell = (text: string): string => forMarkdown(text.length > 1000 ? `${text.slice(0, 999)}…` : text);
export const row = (cells: string[]): string => `| ${cells.join(' | ')} |`;
export const tableHead = (columns: string[]): string => `${row(columns)}\n${row(columns.map(() => '---'))}`;
export const bytesOf = (text: string): number => Buffer.byteLength(text) + 2;

function render({ title, head, rows, noun, isFolded }: Section, count: number): string {
  const cut = rows.length - count;
  const body = [
    ...(count > 0 ? [[head, ...rows.slice(0, count)].join('\n')] : []),
    ...(cut > 0 ? [`${plural(cut, count > 0 ? `more ${noun}` : noun)} did not fit.`] : []),
  ].join('\n\n');
  return isFolded ? `<details><summary>${title}</summary>\n\n${body}\n\n</details>` : `### ${title}\n\n${body}`;
}

/** As many rows as fit. It is empty when there are no rows, or no room even for the title. */
export function fitSection(section: Section, mostBytes: number, mostRows = Number.POSITIVE_INFINITY): string {
  let room = mostBytes - bytesOf(render(section, 0));
  if (section.rows.length === 0 || room < 0) return '';
  room -= bytesOf(`${section.head}more `);
  const overflow = section.rows.findIndex((each, index) => {
    room -= bytesOf(each);
    return room < 0 || index >= mostRows;
  });
  return render(section, overflow < 0 ? section.rows.length : overflow);
}
