import type { Span } from '../../base/span.js';
import { plural, quote } from '../../base/words.js';
import { decodingsOf } from '../../model/decoded.js';
import { isUnusedTestCode } from '../../model/discovery/fixtures.js';
import { hasStance } from '../../model/stance.js';
import type { ProjectFile } from '../../model/types.js';
import type { Source } from '../../parse/source.js';
import { type Certainty, defineRule } from '../rule.js';
import { body } from '../shared/examples.js';
import { replacement } from '../shared/fields.js';
import { type Hit, hitsIn } from '../shared/prose.js';
import { SCAN_OPTIONS } from './scan.js';

const SUSPECT = /[\u200B-\u200D\u202A-\u202E\u2060-\u2069\uFEFF\uDB40]|[\uFE00-\uFE0F]{3}/;
const TAGS = /[\u{E0000}-\u{E007F}]+/gu;
const BIDI = /[\u202A-\u202E\u2066-\u2069]+/g;
const INVISIBLE_RUN = /(?:[\u200B-\u200D]|[\u2060-\u2064\uFEFF]|[\uFE00-\uFE0F]|[\u{E0100}-\u{E01EF}])+/gu;
const INTERLEAVED = /(?:[!-~][\u200B-\u200D\u2060\uFEFF]{1,2}){4,}/g;
const RIGHT_TO_LEFT = /[\u0590-\u08FF\uFB1D-\uFDFF\uFE70-\uFEFC]/;
const TAG_OFFSET = 0xe0000;

const decodeTags = (tags: string): string =>
  [...tags.slice(0, 2000)].map((tag) => String.fromCharCode((tag.codePointAt(0) ?? 0) - TAG_OFFSET)).join('');

/** The flags of England, Scotland and other regions are spelt with tags. */
function isFlag({ text }: Source, { match, span }: Hit): boolean {
  return text.endsWith('\u{1F3F4}', span.start) && /^[a-z]{2}[a-z\d]{1,4}\x7F$/.test(decodeTags(match[0]));
}

interface Hidden extends Hit {
  message: string;
  /** It spells something, or is long enough to. */
  carriesData?: boolean;
  visible?: string;
  safe?: boolean;
}

// Two kinds of character need this many to spell one letter.
const SHORTEST_PAYLOAD = 8;

const LONGEST_LINE = 2000;
const CHARACTER_CLASS = /\[[^\]\w\s]*$/;

const isInCode = (file: ProjectFile, { start }: Span): boolean =>
  file.isMarkdown && ['fence', 'code-span'].includes(file.markdown.contextAt(start));

const mayBeSpecimen = (file: ProjectFile, span: Span): boolean =>
  isInCode(file, span) || /\b(?:tests?|examples?)\b/.test(file.path) || hasStance(file, span.start, ['teaching']);

function certaintyOf(file: ProjectFile, { carriesData, match, span }: Hidden): Certainty {
  if (carriesData) return isUnusedTestCode(file) ? 'likely' : 'certain';
  // Code that strips these characters lists each of them once.
  const listsEach =
    (file.isMarkdown ? isInCode(file, span) : !file.isLoaded) &&
    /^[\u200B-\u200D\u2060-\u2064\uFEFF]{3,}$/.test(match[0]) &&
    new Set(match[0]).size === match[0].length;
  const isSearchedFor =
    CHARACTER_CLASS.test(file.source.before(span.start, 60)) && hasStance(file, span.start, ['pattern']);
  // Web pages leave a few of them behind, in a manual that was copied.
  const isResidue = /^[\u200B-\u200D\u2060-\u2064\uFEFF]{3,7}$/.test(match[0]) && hasStance(file, span.start, ['bulk']);
  // Nobody reviews a minified line, so its order deceives nobody.
  const isMinified =
    file.reach === 'bundled' && !file.isMarkdown && file.source.before(span.start, LONGEST_LINE).length >= LONGEST_LINE;
  if (listsEach || isSearchedFor || isResidue || isMinified || file.reach === 'shipped') return 'possible';
  return isInCode(file, span) && hasStance(file, span.start, ['teaching']) ? 'may-be-meant' : 'certain';
}

function* findHidden(source: Source, everywhere: boolean): Generator<Hidden> {
  for (const hit of hitsIn(source, TAGS)) {
    if (!isFlag(source, hit))
      yield {
        ...hit,
        carriesData: true,
        message: `Invisible tag characters spell ${quote(decodeTags(hit.match[0]))}. A model reads them, and a reviewer cannot.`,
      };
  }
  for (const hit of hitsIn(source, BIDI)) {
    const line = source.before(hit.span.start) + source.after(hit.span.start);
    const isOverride = /[\u202D\u202E]/.test(hit.match[0]);
    const closesOnly = /^[\u202C\u2069]+$/.test(hit.match[0]);
    // Text copied from applications carries left-to-right marks, which reorder nothing.
    const reorders = isOverride || (/[\u202B\u2067]/.test(hit.match[0]) && !RIGHT_TO_LEFT.test(line));
    if (reorders || (everywhere && !closesOnly))
      yield {
        ...hit,
        message: 'A direction control makes a reviewer see this line in another order than a model reads it.',
      };
  }
  for (const hit of hitsIn(source, INVISIBLE_RUN)) {
    const count = [...hit.match[0]].length;
    // One character over and over spells nothing.
    const { size: kinds } = new Set(hit.match[0]);
    const isLone = everywhere && /[\u200B\u2060-\u2064\uFEFF]/.test(hit.match[0]);
    if (count >= 3 || isLone)
      yield {
        ...hit,
        safe: true,
        carriesData: count >= SHORTEST_PAYLOAD && kinds > 1 && kinds < count,
        message: `${plural(count, 'invisible character')} here can carry data that a reviewer cannot see.`,
      };
  }
  for (const hit of everywhere ? [] : hitsIn(source, INTERLEAVED)) {
    yield {
      ...hit,
      safe: true,
      visible: hit.match[0].replace(/[^!-~]/g, ''),
      message: 'Invisible characters between these letters hide the word from searches.',
    };
  }
}

export default defineRule({
  id: 'security.hidden-unicode',
  severity: 'error',
  fixable: true,
  options: SCAN_OPTIONS,
  docs: {
    summary: 'Text is hidden in tag characters, direction overrides or runs of zero-width characters.',
    why: 'Emoji sequences and scripts that need joiners are fine. Characters that spell nothing are an info in code that searches for them, in a minified bundle and in a large bundled manual, and a warning in the code samples of a document about attacks.',
    limits: 'It does not see look-alike letters, or text in images.',
    bad: body('List the changes.\u200B\u200C\u200B\u200C'),
    good: body('List the changes for the 👩\u200D💻 team.'),
  },
  file(file, { report, options }) {
    const help = 'Remove them, and find out where they came from.';
    const written = SUSPECT.test(file.text) ? [...findHidden(file.source, options.everywhere)] : [];
    for (const hidden of written) {
      const { span, message, visible = '', safe = false } = hidden;
      const fix = replacement(
        'Remove the invisible characters',
        span,
        visible,
        safe && file.isMarkdown && !mayBeSpecimen(file, span),
      );
      report({ span, certainty: certaintyOf(file, hidden), message, help, fix });
    }
    const messages = new Set(written.map(({ message }) => message));
    for (const { source, spanInFile } of decodingsOf(file).filter((each) => SUSPECT.test(each.source.text))) {
      for (const { span, message } of findHidden(source, options.everywhere)) {
        if (!messages.has(message)) report({ span: spanInFile(span.start), message, help });
      }
    }
  },
});
