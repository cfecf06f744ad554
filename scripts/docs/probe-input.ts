import { Source } from '../../src/parse/source.js';
import { bytesOf, type Probe } from '../conformance/probes.js';

const USUAL_DESCRIPTION = 'Counts widgets. Use when asked to count widgets.';
const USUAL_BODY = /^(?:# Body heading|# Head|Body text\.|Body\.|Some text\.|B)$/;
const LONGEST_LINE = 64;

const ENCODINGS: Record<string, string> = { 'utf-16': 'in UTF-16', 'utf-32': 'in UTF-32', legacy: 'in Latin-1' };
const LINE_ENDS: Record<string, string> = { '\r\n': 'with CRLF line ends', '\r': 'with CR line ends' };

function asCode(line: string): string {
  if (line === '') return '(empty line)';
  const characters = [...line];
  const isLong = characters.length > LONGEST_LINE;
  const shown = (isLong ? `${characters.slice(0, 20).join('')}…` : line)
    .replaceAll('\t', '⇥')
    .replace(/^ +| +$/g, (spaces) => '␣'.repeat(spaces.length));
  const length = isLong ? ` (${[...line.replace(/^[\w-]+: /, '')].length.toLocaleString('en')} characters)` : '';
  return (shown.includes('`') ? `\`\` ${shown} \`\`` : `\`${shown}\``) + length;
}

/** The lines in which a probe differs from a sound skill. With flawed fences, that is all of its frontmatter. */
function unusualLines({ id, path }: Probe, text: string): string[] {
  const folder = path.split('/').at(-2) ?? id;
  const lines = text.replace(USUAL_DESCRIPTION, '…').trimEnd().split('\n');
  const isUsualName = (line: string): boolean =>
    line === `name: ${id}` || (line === `name: ${folder}` && folder === 'synced');
  while (lines.at(-1) === '' || USUAL_BODY.test(lines.at(-1) ?? '')) lines.pop();
  if (lines.length === 0) return ['no frontmatter'];
  const end = lines.indexOf('---', 1);
  const isFenced = lines[0] === '---' && end > 1 && !lines.slice(0, end).some((line) => USUAL_BODY.test(line));
  if (!isFenced) return lines.map((line) => asCode(isUsualName(line) ? 'name: …' : line));
  const fields = lines.slice(1, end);
  const firstName = fields.findIndex(isUsualName);
  const isRepeated = fields.filter(isUsualName).length > 1;
  const others = fields.filter((line, index) => (index !== firstName || isRepeated) && line !== 'description: …');
  const absent = ['name', 'description'].filter((key) => !fields.some((line) => line.startsWith(`${key}:`)));
  const isBeforeDescription = fields.at(-1) === 'description: …' && others.some((line) => line.includes('---'));
  return [
    ...others.map(asCode),
    ...(isBeforeDescription ? ['above the description'] : []),
    ...absent.map((key) => `no \`${key}\``),
    ...lines.slice(end + 1).map((line) => `${asCode(line)} in the body`),
  ];
}

/** What sets a probe apart from a sound skill, for a cell of a Markdown table. */
export function inputOf(probe: Probe): string {
  const { text, encoding, lineEnd } = new Source(probe.path, bytesOf(probe));
  const lines = unusualLines(probe, text);
  const isElsewhere = lines.length === 0 && probe.path !== `${probe.id}/SKILL.md`;
  const marks =
    encoding.kind === 'bom' && (encoding.count > 1 ? 'with two byte-order marks' : 'with a byte-order mark');
  const notes = [isElsewhere && `at \`skills/${probe.path}\``, marks, ENCODINGS[encoding.kind], LINE_ENDS[lineEnd]];
  return [...lines, ...notes.filter(Boolean)].join('<br>');
}
