import { isRecord } from '../base/collections.js';
import { countCharacters } from '../base/words.js';
import type { Data } from '../parse/data.js';
import type { FenceQuirkKind, LossQuirkKind, Quirk, SyntaxQuirkKind } from '../parse/frontmatter/quirk.js';
import type { Frontmatter } from '../parse/frontmatter/read.js';
import type { Source } from '../parse/source.js';
import { SPEC_FIELDS } from './names.js';

/** Each quirk in a few words, as `skillgate list` and the compatibility table give it. */
export const QUIRK_LABELS = {
  'wrong-file-name': 'the file is not named SKILL.md',
  'flat-file': 'a flat file, not a folder with SKILL.md',
  'nested-folder': 'the folder is nested too deep or hidden',
  'linked-folder': 'the folder is a symbolic link',
  'linked-file': 'SKILL.md is a symbolic link',
  'synced-folder': 'the folder is named "synced"',
  bom: 'a byte-order mark',
  'utf-16': 'saved as UTF-16',
  'utf-32': 'saved as UTF-32',
  'not-utf-8': 'bytes that are not UTF-8',
  'cr-line-ends': 'lines end in a bare CR',
  'no-frontmatter': 'no frontmatter',
  'not-first': 'the frontmatter is not first in the file',
  'in-code-fence': 'the frontmatter is inside a code fence',
  'open-indented': 'the opening --- is indented',
  'open-space': 'a space after the opening ---',
  'open-tagged': 'a language after the opening ---',
  'open-long': 'the opening line has too many dashes',
  'close-long': 'the closing line is more than ---',
  'close-indented': 'the closing --- is indented',
  'close-glued': 'the closing --- is not on its own line',
  'close-dots': 'the frontmatter is not closed with ---',
  unclosed: 'the frontmatter is not closed',
  empty: 'the frontmatter is empty',
  colon: 'an unquoted ": "',
  'colon-at-end': 'an unquoted line ends in ":"',
  bracket: 'an unquoted value starts with a bracket',
  'special-start': 'an unquoted value starts with a special character',
  'text-after-header': 'text on the line of a ">" or "|"',
  'quoted-start': 'text after a closing quote',
  'inner-quote': 'a quote inside quotes',
  'unclosed-quote': 'a quote is not closed',
  'bad-escape': 'an unknown backslash escape',
  unindented: 'a value continues without indentation',
  'unindented-quoted': 'a quoted value continues without indentation',
  'hash-inside': 'an unquoted " #" inside a multi-line value',
  'no-space': 'no ": " after a key',
  'stray-text': 'a line that is no field',
  'tab-indent': 'a tab as indentation',
  'tab-line': 'a tab on an empty line',
  'control-character': 'a control character',
  'duplicate-key': 'a key is given twice',
  'not-a-map': 'the frontmatter has no fields',
  'invalid-yaml': 'invalid YAML',
  hash: 'the value is cut at " #"',
  anchor: 'a leading "&" word is dropped',
  tag: 'a leading "!" word is read as a YAML tag',
  dashes: '"---" inside the frontmatter',
  'name-missing': 'no name',
  'name-not-text': 'the name is not a string',
  'name-too-long': 'the name is over 64 characters',
  'name-characters': 'the name has a character that is not allowed',
  'name-reserved': 'the name holds "claude" or "anthropic"',
  'description-missing': 'no description',
  'description-not-text': 'the description is not a string',
  'description-over-1024-units': 'the description is over 1,024 UTF-16 units',
  'description-over-listing': 'the description is cut at 1,536 characters',
  'angle-brackets': '"<" and ">" in the description are escaped',
  'hint-not-text': 'argument-hint is not a string',
  'tools-not-text': 'allowed-tools is not a string or a list of strings',
  'flag-not-boolean': 'a flag is not true or false',
  'metadata-not-map': 'metadata is not a map',
  'short-description-not-text': 'metadata.short-description is not a string',
  'over-8000-bytes': 'the file is cut at 8,000 bytes in a plugin with the Agent Plugins $schema',
  internal: 'metadata.internal hides it',
  'key-outside-spec': 'a key outside the specification',
} satisfies Record<FenceQuirkKind | SyntaxQuirkKind | LossQuirkKind, string> & Record<string, string>;

export type QuirkKind = keyof typeof QUIRK_LABELS;
export type HostQuirk = Quirk<QuirkKind>;

export const HOST_LIMITS = { name: 64, description: 1024, listing: 1536, portableSkill: 8000 } as const;

const XML_TAG = /<\/?[A-Za-z][^<>]{0,200}>/;
const BOOLEAN_WORD = /^(?:true|false|yes|no|on|off|1|0)$/i;

export function fileQuirk(kind: QuirkKind, traits: string[] = []): HostQuirk {
  return { kind, span: { start: 0, end: 0 }, traits };
}

function encodingQuirks({ encoding, lineEnd }: Source, data: Data | undefined): HostQuirk[] {
  const quirks = lineEnd === '\r' ? [fileQuirk('cr-line-ends')] : [];
  if (encoding.kind === 'utf-8') return quirks;
  if (encoding.kind === 'bom') return [...quirks, fileQuirk('bom', encoding.count > 1 ? ['repeated'] : [])];
  if (encoding.kind !== 'legacy') return [...quirks, fileQuirk(encoding.kind)];
  const garbled = (encoding.label ? /[^\0-\x7F]/ : /\uFFFD/).test(data?.text('description') ?? '');
  const span = { start: encoding.firstInvalid, end: encoding.firstInvalid + 1 };
  return [...quirks, { kind: 'not-utf-8', span, traits: garbled ? ['in-description'] : [] }];
}

/** Points at the first line that a host with a limit in bytes does not get whole. */
export function lengthQuirks(source: Source): HostQuirk[] {
  const limit = HOST_LIMITS.portableSkill;
  if (source.byteLength <= limit) return [];
  return [{ kind: 'over-8000-bytes', span: source.spanOfLine(source.lineCutAt(limit)), traits: [] }];
}

function shapeOf(value: unknown): string {
  if (value === null) return 'null';
  if (Array.isArray(value)) return 'list';
  return isRecord(value) ? 'map' : 'scalar';
}

type Add = (kind: QuirkKind, key: string, ...traits: (string | false)[]) => void;

/** The text of a required field, after noting any quirk that leaves it without one. */
function requiredText(source: Source, data: Data, key: 'name' | 'description', add: Add): string | undefined {
  const value = data.get(key);
  if (value === undefined) {
    const inOtherCase = Object.keys(data.value as object).some((other) => other.toLowerCase() === key);
    add(`${key}-missing`, key, inOtherCase ? 'key-case' : 'absent');
  } else if (value === null) {
    add(`${key}-missing`, key, 'null');
  } else if (typeof value !== 'string') {
    add(`${key}-not-text`, key, shapeOf(value), source.text[data.extentOf(key).start] === '[' && 'starts-bracket');
  } else if (value.trim() === '') {
    add(`${key}-missing`, key, 'blank', value !== '' && 'spaces');
  } else {
    return value.trim();
  }
  return undefined;
}

function noteName(name: string, add: Add): void {
  if (countCharacters(name) > HOST_LIMITS.name) add('name-too-long', 'name');
  if (!/^[A-Za-z\d][\w .:-]*$/.test(name)) add('name-characters', 'name');
  if (/claude|anthropic/i.test(name)) add('name-reserved', 'name');
}

function noteDescription(description: string, data: Data, add: Add): void {
  const characters = countCharacters(description);
  if (description.length > HOST_LIMITS.description) {
    add('description-over-1024-units', 'description', characters > HOST_LIMITS.description && 'over-1024-characters');
  }
  const listed = characters + countCharacters(data.text('when_to_use')?.trim() ?? '');
  if (listed > HOST_LIMITS.listing) add('description-over-listing', 'description');
  if (/[<>]/.test(description)) add('angle-brackets', 'description', XML_TAG.test(description) && 'xml-tag');
}

function noteOptionalFields(data: Data, add: Add): void {
  const isText = (value: unknown): boolean => typeof value === 'string';
  if (!isText(data.get('argument-hint') ?? '')) add('hint-not-text', 'argument-hint');
  const tools = data.get('allowed-tools');
  if (tools !== undefined && ![tools].flat().every(isText)) add('tools-not-text', 'allowed-tools', shapeOf(tools));
  for (const key of ['disable-model-invocation', 'user-invocable']) {
    const flag = data.get(key);
    if (flag === undefined || typeof flag === 'boolean') continue;
    add('flag-not-boolean', key, (shapeOf(flag) !== 'scalar' || !BOOLEAN_WORD.test(String(flag))) && 'junk');
  }
  if (!isRecord(data.get('metadata') ?? {})) add('metadata-not-map', 'metadata');
  if (typeof (data.get('metadata', 'short-description') ?? '') === 'object')
    add('short-description-not-text', 'metadata');
  if (data.get('metadata', 'internal') === true) add('internal', 'metadata');
  for (const key of Object.keys(data.value as object)) if (!SPEC_FIELDS.includes(key)) add('key-outside-spec', key);
}

/** Every quirk in a file's content. Those of its place in the tree come from discovery. */
export function contentQuirks(source: Source, frontmatter: Frontmatter): HostQuirk[] {
  const { data } = frontmatter;
  const withLineEnds = (quirk: Quirk): Quirk =>
    source.lineEnd === '\r\n' ? { ...quirk, traits: [...quirk.traits, 'crlf'] } : quirk;
  const quirks = [...encodingQuirks(source, data), ...(frontmatter.quirks.map(withLineEnds) as HostQuirk[])];
  if (!data) return quirks;
  const add: Add = (kind, key, ...traits) => {
    const span = data.get(key) === undefined ? source.spanOfLine(1) : data.spanOf(key);
    quirks.push({ kind, key, span, traits: traits.filter((trait) => trait !== false) });
  };
  const name = requiredText(source, data, 'name', add);
  if (name) noteName(name, add);
  const description = requiredText(source, data, 'description', add);
  if (description) noteDescription(description, data, add);
  noteOptionalFields(data, add);
  return quirks;
}
