import type { Span } from '../../base/span.js';

/** Code fences as their author saw them, where a fence with a language opens a new one even inside another. */
export interface IntendedFences {
  /** The outermost fences that are closed. */
  spans: (Span & { language: string })[];
  /** Markdown may read them otherwise, because one is nested or left open. */
  doubtful: boolean;
  /** Where a bare fence is left open. It may be the end of an example whose start was lost. */
  strayAt?: number;
}

const FENCE_LINE = /[ \t>]{0,24}(?:[-*+] +|\d{1,3}[.)] +)?(`{3,}|~{3,})(.*)/y;

/** Jumps from marker to marker, which is much quicker than trying every line. */
function fenceLinesIn(text: string): RegExpExecArray[] {
  const lines: RegExpExecArray[] = [];
  for (const marker of ['```', '~~~']) {
    for (let at = text.indexOf(marker); at >= 0; ) {
      FENCE_LINE.lastIndex = text.lastIndexOf('\n', at) + 1;
      const line = FENCE_LINE.exec(text);
      if (line?.[1]?.startsWith(marker)) lines.push(line);
      const lineEnd = text.indexOf('\n', at);
      at = lineEnd < 0 ? -1 : text.indexOf(marker, lineEnd);
    }
  }
  return lines.sort((left, right) => left.index - right.index);
}

/** Needs no Markdown parser, so it is cheap enough to run on every file. */
export function findIntendedFences(text: string, from: number): IntendedFences {
  const result: IntendedFences = { spans: [], doubtful: false };
  const open: { marker: string; start: number; language: string }[] = [];

  for (const { 0: line, 1: marker = '', 2: rest = '', index } of fenceLinesIn(text)) {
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
  if (open[0]?.language === '') result.strayAt = open[0].start;
  return result;
}
