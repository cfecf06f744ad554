import { entriesOf } from '../base/collections.js';
import type { Example, Rule } from '../rules/rule.js';
import type { MemoryFile } from '../tree/memory.js';

function textOf(file: MemoryFile | undefined): string {
  if (typeof file === 'object' && 'symlink' in file) return `(a link to ${file.symlink})`;
  const text = typeof file === 'object' && 'text' in file ? file.text : String(file);
  return text
    .replace(/[\uFEFF\u200B]|\u200C/g, (character) => `<U+${character.charCodeAt(0).toString(16).toUpperCase()}>`)
    .trimEnd();
}

function fenced(text: string): string {
  const fence = text.includes('```') ? '````' : '```';
  return `${fence}text\n${text}\n${fence}`;
}

/** The files in which an example differs from its counterpart, with the names of the others. */
function formatExample(title: string, example: Example | undefined, other: Example | undefined): string[] {
  if (!example) return [];
  const all = Object.entries(example.files);
  const differing = all.filter(([path, file]) => textOf(file) !== textOf(other?.files[path]));
  const shown = differing.length > 0 ? differing : all;
  const options = example.options ? ` (with \`${JSON.stringify(example.options)}\`)` : '';
  const files = shown.map(([path, file]) => `# ${path}\n${textOf(file)}`.trimEnd());
  return [`${title}${options}:`, fenced(files.join('\n\n'))];
}

function formatOptions({ options }: Rule): string[] {
  const brief = (value: unknown): string =>
    Array.isArray(value) && value.length > 8
      ? `${JSON.stringify(value.slice(0, 6)).slice(0, -1)},…]`
      : JSON.stringify(value);
  const lines = entriesOf(options).map(([key, value]) => `- \`${key}\`: \`${brief(value)}\``);
  return lines.length > 0 ? ['Options, with their defaults:', lines.join('\n')] : [];
}

/** A rule's documentation in Markdown, for both `skillgate explain` and the rule pages. */
export function formatRuleDocs(rule: Rule): string {
  const { id, severity, off, fixable, docs } = rule;
  return `${[
    `## ${id}`,
    `${docs.summary} Default: **${off ? 'off' : severity}**${fixable ? ', with a fix' : ''}.`,
    docs.why,
    docs.limits && `What it cannot see: ${docs.limits}`,
    ...formatOptions(rule),
    ...formatExample('Reported', docs.bad, docs.good),
    ...formatExample('Fine', docs.good, docs.bad),
    docs.source && `Source: <${docs.source}>`,
  ]
    .filter(Boolean)
    .join('\n\n')}\n`;
}
