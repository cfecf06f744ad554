import matter from 'gray-matter';
import type { Edit, Span } from '../../base/span.js';
import type { FenceQuirkKind, Quirk } from './quirk.js';

export interface Fenced {
  /** The YAML between the fences. Absent when there is none, or its end is unknown. */
  block?: Span;
  bodyStart: number;
  quirks: Quirk<FenceQuirkKind>[];
}

const refuse = (): never => {
  throw new Error('frontmatter is never executed');
};

// gray-matter only splits. Left alone it evaluates "---js", and caches failed parses when it has no options.
const SPLIT_ONLY = { engines: { yaml: (): object => ({}), javascript: refuse, json: refuse } };

const USUAL_LENGTH = 1500;
const LATE_OPENING = /^ {0,3}---[ \t]*\n(?=(?:[\w-]+:.*\n){0,5}(?:name|description|paths|applyTo):)/m;
const KEY_LINES = /^(?:[\w-]+:(?: .*)?\n|[ \t]+\S.*\n|- .*\n){1,500}/;

// Such a list is more likely the start of the body.
const LIST_WITHOUT_KEY = /^(?!- ).*[^:\n]\n- /m;

function quirk(kind: FenceQuirkKind, span: Span, edits?: Edit[], safe = true): Quirk<FenceQuirkKind> {
  return { kind, span, traits: [], repair: edits && { edits, safe } };
}

function lineFrom(text: string, start: number): Span {
  const end = text.indexOf('\n', start);
  return { start, end: end < 0 ? text.length : end };
}

const afterLine = (text: string, { end }: Span): number => Math.min(text.length, end + 1);

function closeBadly(text: string, opening: Span): Fenced {
  const start = afterLine(text, opening);
  const keysEnd = start + (KEY_LINES.exec(`${text.slice(start, start + 20_000)}\n`)?.[0].length ?? 0);
  const odd = /^(?:[ \t]+---|\.\.\.|--|[—–]-{0,2})[ \t]*$|(?<=\S)---$/m.exec(text.slice(start, keysEnd + 4));
  if (!odd) {
    const end = Math.min(keysEnd, text.length);
    const insertion = { start: end, end, text: text[end - 1] === '\n' ? '---\n' : '\n---\n' };
    const isClearEnd = (end === text.length || text[end] === '\n') && !LIST_WITHOUT_KEY.test(text.slice(start, end));
    return {
      bodyStart: end,
      quirks: [quirk('unclosed', opening, end > start ? [insertion] : undefined, isClearEnd)],
    };
  }
  const span = { start: start + odd.index, end: start + odd.index + odd[0].length };
  const glued = text[span.start - 1] !== '\n';
  const kind = glued ? 'close-glued' : /^\s/.test(odd[0]) ? 'close-indented' : 'close-dots';
  const quirks = [quirk(kind, span, [{ ...span, text: glued ? '\n---' : '---' }])];
  return { block: { start, end: span.start }, bodyStart: afterLine(text, span), quirks };
}

/** The same fences at the same offsets. gray-matter takes quadratic time on a run of blank lines. */
const withoutBlanks = (text: string): string => text.replace(/(?!^)\s(?!---)/g, '.');

function close(text: string, opening: Span): Fenced {
  const start = afterLine(text, opening);
  const split = (rest: string): number => matter(`---${rest}`, SPLIT_ONLY).matter.length;
  // gray-matter copies all that it is given, and frontmatter is nearly always short.
  const short = split(text.slice(opening.end, opening.end + USUAL_LENGTH));
  const end = opening.end + (short < USUAL_LENGTH ? short : split(withoutBlanks(text.slice(opening.end)))) + 1;
  if (end >= text.length) return closeBadly(text, opening);
  // A heading and prose before the first "---" mean that it is a rule in the body, not the closing fence.
  if (/\n\n#{1,6} .*\n\n(?![\w-]+:|[#\s])/.test(text.slice(start, end))) {
    const unclosed = closeBadly(text, opening);
    for (const { traits } of unclosed.quirks) traits.push('later-rule');
    return unclosed;
  }
  const closing = lineFrom(text, end);
  const rest = text.slice(end + 3, closing.end).trim();
  const repair = /^-+$/.test(rest) ? { ...closing, text: '---' } : { start: end + 3, end: end + 3, text: '\n' };
  const quirks = rest === '' ? [] : [quirk('close-long', closing, [repair])];
  return { block: { start, end }, bodyStart: afterLine(text, closing), quirks };
}

function openingQuirk(text: string, opening: Span): Quirk<FenceQuirkKind> | undefined {
  const line = text.slice(opening.start, opening.end);
  if (line === '---') return undefined;
  const tag = line.trim().slice(3).trim();
  const plain = [{ ...opening, text: '---' }];
  if (/^\s/.test(line)) return quirk('open-indented', opening, plain);
  if (tag === '') return quirk('open-space', opening, plain);
  if (/^-+$/.test(tag)) return quirk('open-long', opening, plain);
  const isYaml = /^ya?ml$/i.test(tag);
  return { ...quirk('open-tagged', opening, isYaml ? plain : undefined), detail: tag, traits: isYaml ? ['yaml'] : [] };
}

function findLateFrontmatter(text: string): Fenced {
  const late = LATE_OPENING.exec(text.slice(0, 2000));
  const preamble = text.slice(0, late?.index);
  const codeFence = /^\s*(`{3,}|~{3,})\w*\s*$/.exec(preamble.slice(0, 2000));
  const isIntroduced = preamble.trimEnd().endsWith(':');
  const isExample =
    !codeFence && (isIntroduced || /^ *(?:```|~~~)/m.test(preamble) || preamble.trim().split('\n').length > 10);
  if (!late || isExample) return { bodyStart: 0, quirks: [quirk('no-frontmatter', lineFrom(text, 0))] };
  const opening = lineFrom(text, late.index);
  const fenced = close(text, opening);
  const removal = { start: 0, end: late.index, text: '' };
  const { bodyStart } = fenced;
  if (codeFence) {
    const closing = new RegExp(`^\\s{0,9}${codeFence[1]}(?:\\n|$)`).exec(text.slice(bodyStart, bodyStart + 99));
    const edits = closing ? [removal, { start: bodyStart, end: bodyStart + closing[0].length, text: '' }] : undefined;
    return { ...fenced, quirks: [quirk('in-code-fence', lineFrom(text, 0), edits), ...fenced.quirks] };
  }
  const separator = text[bodyStart - 1] === '\n' ? '' : '\n';
  const moved = preamble.trim() === '' ? [] : [{ start: bodyStart, end: bodyStart, text: separator + preamble }];
  const edits = fenced.block && [removal, ...moved];
  // After prose the block may be a sample, and moving it up would put its permissions and hooks in force.
  const hasProse = preamble.replace(/<!--[\s\S]*?-->|^#.*/gm, '').trim() !== '';
  const grants = /^(?:allowed-tools|hooks|permissionMode):/m.test(text.slice(late.index, bodyStart));
  const safe = moved.length === 0 || !(hasProse || grants);
  return { ...fenced, quirks: [quirk('not-first', lineFrom(text, 0), edits, safe), ...fenced.quirks] };
}

/** Finds the frontmatter that the author meant, and each way in which its fences depart from the plain form. */
export function findFences(text: string): Fenced {
  if (!/^[ \t]*---/.test(text)) return findLateFrontmatter(text);
  const opening = lineFrom(text, 0);
  const odd = openingQuirk(text, opening);
  const fenced = close(text, opening);
  if (!odd) return fenced;
  return odd.repair ? { ...fenced, quirks: [odd, ...fenced.quirks] } : { bodyStart: fenced.bodyStart, quirks: [odd] };
}
