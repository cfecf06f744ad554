import type { ProjectFile } from '../../model/types.js';
import { type Hit, isOwnProse, phrasesIn } from '../shared/prose.js';

const SENTENCE_START = /(?:^\s*(?:[-*+]\s+|\d+[.)]\s+)?|[.!:]\**\s+)\**$/;

/** The matches that open a sentence of the skill's own instructions, or a clause after a comma if that is allowed. */
export function* openingsIn(file: ProjectFile, phrases: readonly string[], afterComma: boolean): Generator<Hit> {
  for (const hit of phrasesIn(file, phrases)) {
    const { start, end } = hit.span;
    const before = file.source.before(start, 40);
    const isCapital = /[A-Z]/.test(file.text.charAt(start));
    const opens =
      (isCapital && SENTENCE_START.test(before)) || (afterComma && /(?:[,:]|^\s*[-*]|^\s*\d+\.) $/.test(before));
    const isQuestion = /^[^.!]*\?/.test(file.source.after(end));
    if (opens && !isQuestion && isOwnProse(file, start)) yield hit;
  }
}
