import { oncePer } from '../base/lazy.js';
import { type Span, spanAt, spanOfMatch } from '../base/span.js';
import { languageOf } from '../parse/code.js';
import { isTestCode } from './discovery/fixtures.js';
import type { ProjectFile } from './types.js';

// The cues of the stances that are found in code and settings.

const DENY_LIST =
  /"(?:deny|ask|disallowedTools)": ?\[(?:[\s,]{0,99}"[A-Za-z_][\w-]{0,99}(?:\((?:[^"\\\n]|\\.){0,500})?"){1,2000}|^disallowed-?[tT]ools:.*(?:\n *- .*){0,200}/gm;
const CLOSED_STRINGS = /^(?:[^'"\\]|\\.|"(?:[^"\\]|\\.)*"|'[^']*')*/;
const MATCHER = /\b(?:grep|rg)(?: -\S+)* $|(?:\bre\.\w+|\bRegExp|\.(?:includes|startswith|endswith))\($|=~ $|[\s(=]r$/i;
const REGEX_LITERAL = /(?:^|[(=,[]|: )\s*\/(?![/*])(?:[^/\\]|\\.)*$/;
const LIST_ITEM = /^\s*[({[]?\s*(?:['"]?(?:pattern|regex|match)['"]?: )?$/;
// It opens a list, or is an item or a comment in one.
const IN_LIST = /(?:[[{,]|= ?\(|^\s*(?:#|\/\/).*|^\s*(['"]).*\1)$/;

const denyListsIn = oncePer(({ text }: ProjectFile): Span[] =>
  [...text.matchAll(DENY_LIST)].map((match) => spanOfMatch(match)),
);

export function isPattern(file: ProjectFile, offset: number): boolean {
  if (file.isMarkdown || file.path.endsWith('.json')) return spanAt(denyListsIn(file), offset) !== undefined;
  const before = file.source.before(offset);
  if (languageOf(file.source) === 'javascript' && REGEX_LITERAL.test(before)) return true;
  const head = CLOSED_STRINGS.exec(before)?.[0] ?? '';
  // A shell runs a substitution inside double quotes.
  if (!/^['"]/.test(before.slice(head.length)) || before.includes('$(', head.length)) return false;
  const above = file.text.slice(Math.max(0, offset - before.length - 200), offset - before.length).trimEnd();
  return MATCHER.test(head) || (LIST_ITEM.test(head) && IN_LIST.test(above.slice(above.lastIndexOf('\n') + 1)));
}

const CALLED_MADE_UP =
  /(?:^|\s)(?:#|\/\/) .{0,60}\b(?:dummy|fake|not (?:a )?real|(?:test|CI)(?:s|ing)? only|for test(?:s|ing))\b/i;

export function isMadeUp({ source, text, path }: ProjectFile, offset: number): boolean {
  const above = isTestCode(path)
    ? text
        .slice(Math.max(0, offset - 300), offset)
        .split('\n')
        .slice(-3)
    : [];
  return [source.after(offset, 300), ...above].some((line) => CALLED_MADE_UP.test(line));
}

// The marks of ggshield, Gitleaks, TruffleHog, detect-secrets and secretlint.
const SCANNERS_MARK = /\b(?:ggignore|gitleaks:allow|trufflehog:ignore|allowlist secret|secretlint-disable-line)\b/;

export const isWaived = ({ source }: ProjectFile, offset: number): boolean =>
  SCANNERS_MARK.test(source.after(offset, 400));
