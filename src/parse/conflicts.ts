import { type Span, spanOfMatch } from '../base/span.js';
import { watch } from '../base/text-index.js';
import type { Source } from './source.js';

export interface Conflict {
  /** Its first marker. */
  span: Span;
  /** False when only one of its outer markers is left. */
  isWhole: boolean;
}

const MARKS = watch(['<<<<<<< ', '>>>>>>> ']);
// Some editing tools have a format of their own with these labels.
const MARKER = /^(?:<{7}|>{7}) (?!SEARCH|REPLACE|ORIGINAL|UPDATED)\S.*|^={7}$/gm;

/** The merge conflicts that git has written into a text. */
export function conflictsIn({ text, index }: Source): Conflict[] {
  if (!index.holds(MARKS)) return [];
  const markers = [...text.matchAll(MARKER)];
  const kinds = markers.map(([marker]) => marker[0]).join('');
  return [...kinds.matchAll(/<=*>?|>/g)].map(({ 0: found, index: first }) => ({
    span: spanOfMatch(markers[first] as RegExpExecArray),
    isWhole: found.endsWith('=>'),
  }));
}
