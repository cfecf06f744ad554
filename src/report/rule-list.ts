import type { Severity } from '../base/severity.js';
import { forTerminal } from './escape.js';
import { withoutMarkdown } from './rule-docs.js';
import { colorOf, pad, type Terminal, widthOf, wrap } from './terminal.js';

export interface RuleRow {
  id: string;
  severity: Severity | 'off';
  source: string;
  fixable: boolean;
  summary: string;
}

const NARROWEST_SUMMARY = 50;
const INDENT = '    ';

/** A summary stands beside its rule where there is room, and otherwise below it. */
export function formatRuleList(rules: RuleRow[], { colors, columns = Number.POSITIVE_INFINITY }: Terminal): string {
  const widest = (key: 'id' | 'source'): number => Math.max(...rules.map((rule) => widthOf(forTerminal(rule[key]))));
  const widths = [widest('id'), 'warning'.length, widest('source'), 'fix'.length];
  const lead = widths.reduce((sum, width) => sum + width + 2, 0);
  const lines = rules.flatMap(({ id, severity, source, fixable, summary }) => {
    const paint = severity === 'off' ? colors.dim : colorOf(colors, severity);
    const cells = [id, severity, forTerminal(source), fixable ? 'fix' : ''];
    const text = forTerminal(withoutMarkdown(summary));
    const head = cells
      .map((cell, index) => (index === 1 ? paint : String)(pad(cell, widths[index] as number)))
      .join('  ');
    if (columns - lead >= NARROWEST_SUMMARY) {
      const margins = [`${head}  `];
      return wrap(text, columns - lead).map((line, index) => (margins[index] ?? ' '.repeat(lead)) + colors.dim(line));
    }
    return [
      ...(lead - 2 <= columns ? [head.trimEnd()] : wrap(cells.join(' ').trimEnd(), columns)),
      ...wrap(text, columns - INDENT.length).map((line) => INDENT + colors.dim(line)),
    ];
  });
  return `${lines.join('\n')}\n`;
}
