import { type Span, spanOfMatch } from '../base/span.js';
import { type Command, commandOf, innerCommandsOf, parseShell } from './shell/commands.js';
import { plainWord } from './shell/words.js';

// A reading of Python, JavaScript and their kin by brackets and names alone, a few lines at a time.

const STRING = /"((?:[^"\\\n]|\\.){0,1000})"|'((?:[^'\\\n]|\\.){0,1000})'|`([^`]{0,1000})`/g;
const STARTS_PROGRAM = new RegExp(
  String.raw`\b(?:system|[pP]open|exec(?:Sync|File|FileSync|a)?|spawn(?:Sync)?|shell_exec|(?:subprocess|sp)\.\w{1,20})\(((?:[\s[,]{0,99}[fr]?(?:${STRING.source})){1,20})`,
  'g',
);

export const stringsIn = (text: string): string[] =>
  [...text.matchAll(STRING)].map(([, double, single, back]) =>
    (double ?? single ?? back ?? '').replace(/\\(["'\\])/g, '$1'),
  );

/** The literal commands that code hands to a shell or starts, as `os.system("...")` and `spawn("a", ["b"])` do. */
export function commandsStartedIn(text: string): { span: Span; commands: Command[] }[] {
  return [...text.matchAll(STARTS_PROGRAM)].map((match) => {
    const [first = '', ...rest] = stringsIn(match[1] ?? '');
    const command = commandOf([first, ...rest].map((word) => plainWord(word)));
    return {
      span: spanOfMatch(match),
      commands: rest.length === 0 ? parseShell(first) : [command, ...innerCommandsOf(command)],
    };
  });
}

const LONGEST_STATEMENT = 500;
const NEARBY = 1500;
const MOST_USES = 12;

const CALLEE = /(?<![\w$.])[\w$.]*$/;
const REQUIRE = /\b(?:require|__import__)\(["'](?:node:)?(\w+)["']\)/g;
const GOES_ON = /(?:[([,=+\\]|[=(,:[]\s{0,9}\{)\s{0,99}$/;
const ASSIGNS =
  /^\s*(?:(?:export|const|let|var|my) )*\$?([A-Za-z_]\w*)(?:\[[^\]]*\]|\.\w+|: [\w[\], .<>|]+?)? *\+?=(?!=)/;

// These give back what they are given, in another form.
const CONVERTS =
  /^$|(?:^|\.)(?:dict|str|repr|list|bytes|bytearray|map|sorted|String|dumps|loads|stringify|entries|fromEntries|assign|join|format|from|compile|decompress|inflateSync|gunzipSync|compress|urlencode|quote|encodeURIComponent|decodeURIComponent|URLSearchParams|btoa|\w*b64\w+|encode|decode|GetString)$/;

/** The function that takes the value at an offset, or else the name that its statement assigns it to. */
function surroundingsOf(text: string, offset: number): { taker?: string; name?: string } {
  const head = text.slice(Math.max(0, offset - LONGEST_STATEMENT), offset);
  let index = head.length - 1;
  for (let depth = 0; index >= 0; index--) {
    const mark = head.charAt(index);
    if (')]}'.includes(mark)) depth++;
    else if ('([{'.includes(mark) && depth > 0) depth--;
    else if (mark === '(') {
      const taker = CALLEE.exec(head.slice(Math.max(0, index - 80), index).replace(REQUIRE, '$1'))?.[0] ?? '';
      if (!CONVERTS.test(taker)) return { taker };
    } else if (
      depth === 0 &&
      (mark === ';' || (mark === '\n' && !GOES_ON.test(head.slice(Math.max(0, index - 40), index))))
    )
      break;
  }
  return { name: ASSIGNS.exec(head.slice(index + 1))?.[1] };
}

// A name that is neither being set, nor asked for one of its members.
const WHOLE_VALUE =
  /(?<![\w"']|(?<!\.)\.)\w+(?![\w[:]| ?=[^=]|\??\.(?!(?:encode|decode|toString|items|copy|join|strip|trim)\())/g;

/**
 * Whether the value at an offset is handed to one of some functions, at once or through variables within the next
 * lines. Any other function on the way ends the trail, unless it only converts the value.
 */
export function isHandedTo(text: string, offset: number, callee: RegExp): boolean {
  const uses = [offset];
  const names = new Set<string>();
  for (const use of uses) {
    const { taker, name } = surroundingsOf(text, use);
    if (taker !== undefined && callee.test(taker)) return true;
    if (name === undefined || names.has(name)) continue;
    names.add(name);
    for (const { 0: word, index } of text.slice(use + 1, use + NEARBY).matchAll(WHOLE_VALUE)) {
      if (word === name && uses.length < MOST_USES) uses.push(use + 1 + index);
    }
  }
  return false;
}
