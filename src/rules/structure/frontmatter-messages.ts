import { quote } from '../../base/words.js';
import type { HostQuirk } from '../../hosts/quirks.js';
import type { FenceQuirkKind, SyntaxQuirkKind } from '../../parse/frontmatter/quirk.js';

export interface Wording {
  cause: string;
  help: string;
}

const INVALID = 'makes this YAML invalid.';
const PLAIN_FENCE = 'Write the line as exactly "---".';

/** What is wrong and what to do, for each way in which frontmatter can be malformed. */
export function wordingOf({ kind, key, detail = '' }: HostQuirk): Wording | undefined {
  const value = key ? `the ${key}` : 'the value';
  const quoteIt = `Put ${value} in quotes.`;
  const table: Record<FenceQuirkKind | SyntaxQuirkKind, [cause: string, help: string]> = {
    'no-frontmatter': [
      'The file has no frontmatter.',
      'Start it with a name and a description between two "---" lines.',
    ],
    'not-first': [
      'Something stands before the frontmatter, so it is read as body text.',
      'Make "---" the first line of the file.',
    ],
    'in-code-fence': [
      'The frontmatter is inside a code fence, so it is read as body text.',
      'Remove the fence around it.',
    ],
    'open-indented': ['The opening "---" is indented.', PLAIN_FENCE],
    'open-space': ['There is white space after the opening "---".', PLAIN_FENCE],
    'open-tagged': [
      `The opening "---" is followed by ${quote(detail)}.`,
      'Write the line as exactly "---", with YAML below it.',
    ],
    'open-long': ['The opening line has more than three dashes.', PLAIN_FENCE],
    'close-long': ['The closing line holds more than "---".', PLAIN_FENCE],
    'close-indented': ['The closing "---" is indented.', PLAIN_FENCE],
    'close-glued': ['The closing "---" is at the end of a value.', 'Put it on a line of its own.'],
    'close-dots': ['The frontmatter is closed with something other than "---".', PLAIN_FENCE],
    unclosed: ['The frontmatter is never closed.', 'Add a "---" line after the last field.'],
    empty: ['The frontmatter is empty.', 'Add a name and a description.'],
    'not-a-map': [
      'The frontmatter holds no "key: value" fields.',
      'Write each field as "key: value", with a space after the colon.',
    ],
    colon: [`Unquoted ": " ${INVALID}`, quoteIt],
    'colon-at-end': [`An unquoted line that ends in ":" ${INVALID}`, quoteIt],
    bracket: /^[[{]/.test(detail)
      ? [`A leading ${quote(detail)} starts a list or map, and what follows ${INVALID}`, quoteIt]
      : [`An unquoted item that starts with ${quote(detail)} ${INVALID}`, 'Put each such item in quotes.'],
    'special-start': [`An unquoted value that starts with ${quote(detail)} ${INVALID}`, quoteIt],
    'text-after-header': [
      `Text on the same line as ${quote(detail)} ${INVALID}`,
      'Move the text to the next line and indent it, or quote it.',
    ],
    'quoted-start': [`Text after the closing quote ${INVALID}`, `Put all of ${value} in another kind of quotes.`],
    'inner-quote': [
      `A quote inside the quotes ends ${value} early, which ${INVALID}`,
      'Escape it, or use the other kind of quotes outside.',
    ],
    'unclosed-quote': [`A quote that is never closed ${INVALID}`, 'Close the quote.'],
    'bad-escape': [
      `${quote(detail)} is not an escape that double quotes allow, which ${INVALID}`,
      'Use single quotes, or double the backslash.',
    ],
    unindented: [
      `This line continues ${value} without indentation, which ${INVALID}`,
      'Indent every line of the value and quote it, or use a "|" block.',
    ],
    'unindented-quoted': [`The quoted text continues without indentation, which ${INVALID}`, 'Indent the later lines.'],
    'hash-inside': [`Unquoted " #" starts a comment in the middle of ${value}, which ${INVALID}`, quoteIt],
    'no-space': [
      `The key ${quote(key)} is not followed by a plain colon and a space, which ${INVALID}`,
      `Write "${key}: ".`,
    ],
    'stray-text': [
      `This line is not a "key: value" field, which ${INVALID}`,
      'Move it below the closing "---", or give it a key.',
    ],
    'tab-indent': [`A tab as indentation ${INVALID}`, 'Indent with spaces.'],
    'tab-line': ['This empty line holds a tab.', 'Remove the tab.'],
    'control-character': [`An invisible control character ${INVALID}`, 'Remove it.'],
    'duplicate-key': [`The key ${quote(detail)} is given twice, which ${INVALID}`, 'Keep one of the two.'],
    'invalid-yaml': [
      `The frontmatter is not valid YAML: ${detail}.`,
      'Check the indentation and the quotes around this line.',
    ],
  };
  const [cause, help] = (table as Record<string, [string, string] | undefined>)[kind] ?? [];
  return cause && help ? { cause, help } : undefined;
}
