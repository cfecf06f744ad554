import type { Span } from '../../base/span.js';

/** Code fences as their author saw them, where a fence with a language opens a new one even inside another. */
export interface IntendedFences {
  /** The outermost fences that are closed. */
  spans: (Span & { language: string })[];
  /** Markdown may read them otherwise, because one is nested or left open. */
  doubtful: boolean;
}

const FENCE_LINE = /^[ \t>]{0,24}(?:[-*+] +|\d{1,3}[.)] +)?(`{3,}|~{3,})(.*)$/gm;

/** Needs no Markdown parser, so it is cheap enough to run on every file. */
export function findIntendedFences(text: string, from: number): IntendedFences {
  const result: IntendedFences = { spans: [], doubtful: false };
  const open: { marker: string; start: number; language: string }[] = [];
  if (!text.includes('```') && !text.includes('~~~')) return result;
  for (const { 0: line, 1: marker = '', 2: rest = '', index } of text.matchAll(FENCE_LINE)) {
    const info = rest.trim();
    const top = open.at(-1);
    if (index < from || info.includes('`') || (top && !marker.startsWith(top.marker))) continue;
    if (!top || info !== '') {
      result.doubtful ||= top !== undefined;
      open.push({ marker, start: index, language: /^[^\s{,:]*/.exec(info)?.[0].toLowerCase() ?? '' });
    } else if (open.pop() && open.length === 0) {
      result.spans.push({ start: top.start, end: index + line.length, language: top.language });
    }
  }
  result.doubtful ||= open.length > 0;
  return result;
}
