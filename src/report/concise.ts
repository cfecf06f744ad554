import { sentences } from '../base/words.js';
import { forTerminal } from './escape.js';
import type { Report } from './report.js';
import { colorOf, type Terminal } from './terminal.js';

/** One line for each finding and nothing else, for editors and grep. */
export function formatConcise({ findings }: Report, { colors }: Terminal): string {
  return findings
    .map(({ file, line, column, severity, rule, message, help }) => {
      const place = forTerminal(`${file}:${line}:${column}:`);
      return `${place} ${colorOf(colors, severity)(severity)} ${colors.dim(rule)} ${forTerminal(sentences(message, help))}\n`;
    })
    .join('');
}
