import { entriesOf } from '../base/collections.js';
import type { Example, Rule } from '../rules/rule.js';
import type { MemoryFile } from '../tree/memory.js';
import { type Terminal, wrap } from './terminal.js';

const PROSE_WIDTH = 100;

interface ShownExample {
  title: string;
  files: [path: string, text: string][];
}

function textOf(file: MemoryFile | undefined): string {
  if (typeof file === 'object' && 'symlink' in file) return `(a link to ${file.symlink})`;
  const text = typeof file === 'object' && 'text' in file ? file.text : String(file);
  return text
    .replace(/[\uFEFF\u200B]|\u200C/g, (character) => `<U+${character.charCodeAt(0).toString(16).toUpperCase()}>`)
    .trimEnd();
}

/** The files in which an example differs from its counterpart, or else all of them. */
function showExample(title: string, example: Example | undefined, other: Example | undefined): ShownExample[] {
  if (!example) return [];
  const all = Object.entries(example.files);
  const differing = all.filter(([path, file]) => textOf(file) !== textOf(other?.files[path]));
  const options = example.options ? ` (with \`${JSON.stringify(example.options)}\`)` : '';
  const files = (differing.length > 0 ? differing : all).map(([path, file]): [string, string] => [path, textOf(file)]);
  return [{ title: `${title}${options}:`, files }];
}

function examplesOf({ docs: { bad, good } }: Rule): ShownExample[] {
  return [...showExample('Reported', bad, good), ...showExample('Fine', good, bad)];
}

function optionsOf({ options }: Rule): string[] {
  const brief = (value: unknown): string =>
    Array.isArray(value) && value.length > 8
      ? `${JSON.stringify(value.slice(0, 6)).slice(0, -1)},…]`
      : JSON.stringify(value);
  const lines = entriesOf(options).map(([key, value]) => `- \`${key}\`: \`${brief(value)}\``);
  return lines.length > 0 ? ['Options, with their defaults:', lines.join('\n')] : [];
}

/** The paragraphs about a rule, in Markdown. */
function proseOf(rule: Rule): string[] {
  const { severity, off, fixable, docs } = rule;
  return [
    `${docs.summary} Default: **${off ? 'off' : severity}**${fixable ? ', with a fix' : ''}.`,
    docs.why ?? '',
    docs.limits ? `What it cannot see: ${docs.limits}` : '',
    ...optionsOf(rule),
  ].filter(Boolean);
}

function fenced(text: string): string {
  const fence = text.includes('```') ? '````' : '```';
  return `${fence}text\n${text}\n${fence}`;
}

/** A rule's page in Markdown. */
export function formatRuleDocs(rule: Rule): string {
  const examples = examplesOf(rule).flatMap(({ title, files }) => [
    title,
    fenced(files.map(([path, text]) => `# ${path}\n${text}`.trimEnd()).join('\n\n')),
  ]);
  const source = rule.docs.source ? [`Source: <${rule.docs.source}>`] : [];
  return `${[`## ${rule.id}`, ...proseOf(rule), ...examples, ...source].join('\n\n')}\n`;
}

/** The code spans, bold text and links of a rule's own documentation, as plain text. */
export function withoutMarkdown(text: string): string {
  return text.replace(
    /(`+) ?(.+?) ?\1(?!`)|\*\*(.+?)\*\*|\[([^\]]+)\]\(([^)]+)\)/g,
    (_, _ticks, code?: string, bold?: string, label?: string, target?: string) =>
      code ?? bold ?? `${label} (${target})`,
  );
}

/** The same for a terminal. */
export function explainRule(rule: Rule, { colors, columns = PROSE_WIDTH }: Terminal): string {
  const reflow = (markdown: string): string =>
    withoutMarkdown(markdown.replace(/\n(?![\n-])/g, ' '))
      .split('\n')
      .flatMap((line) => wrap(line, Math.min(columns, PROSE_WIDTH)))
      .join('\n');
  const examples = examplesOf(rule).flatMap(({ title, files }) => [
    colors.bold(reflow(title)),
    ...files.map(([path, text]) => `  ${colors.dim(path)}\n${text.replace(/^(?=.)/gm, '    ')}`.trimEnd()),
  ]);
  const source = rule.docs.source ? [`Source: ${rule.docs.source}`] : [];
  return `${[colors.bold(rule.id), ...proseOf(rule).map(reflow), ...examples, ...source].join('\n\n')}\n`;
}
