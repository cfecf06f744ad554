import { unique } from '../base/collections.js';
import { type Span, spanAt } from '../base/span.js';
import { nearMiss } from '../base/suggest.js';
import { watch } from '../base/text-index.js';
import { quote } from '../base/words.js';
import type { ProjectFile } from '../model/types.js';

const ACTIONS = ['disable-next-line', 'disable', 'enable'] as const;

/** A suppression comment that was understood. */
export interface Directive {
  action: (typeof ACTIONS)[number];
  /** Rule ids, `family.*` or `*`, as written. A comment that names none has `*`. */
  rules: string[];
  span: Span;
}

/** A comment that is meant for skillgate, and has no effect. */
export interface FaultyComment {
  message: string;
  help: string;
  span: Span;
}

interface Comment {
  span: Span;
  /** What stands between its marks. */
  content: string;
  fault?: Omit<FaultyComment, 'span'>;
}

const NAME = watch(['skillgate']);
// Wider than the real commands, so that a slip is reported. A name such as "skillgate-baseline.json" is not one.
const OPENING = /(<!--|\/\*|#|\/\/)\s{0,200}(?=(skillgate([-_ ]|: ?)([a-z]+(?:[-_][a-z]+){0,4}))(?!\w|[.-]\w))/gi;
const CLOSINGS: Readonly<Record<string, string>> = { '<!--': '-->', '/*': '*/' };
const LONGEST_COMMENT = 5000;
const LIKE_AN_ACTION = /^(?:disable|enable|ignore|skip|suppress|allow)(?![a-z])|^off$/i;
const REASON = /(?:^|\s)--(?:\s|$)/;
const WRAPPED_RULES =
  /^\n[ \t]*(?:#|\/\/)((?:[ \t,]+[a-z][a-z\d-]*\.(?:\*|[a-z][a-z\d-]*))+[ \t,]*(?: -- .*)?)(?=\n|$)/;

function blockComment({ text }: ProjectFile, start: number, from: number, closing: string): Comment {
  const rest = text.slice(from, from + LONGEST_COMMENT);
  const length = rest.search(closing === '-->' ? /-->|<!--/ : /\*\/|\/\*/);
  if (length >= 0 && rest.startsWith(closing, length))
    return { span: { start, end: from + length + closing.length }, content: rest.slice(0, length) };
  const line = rest.split('\n', 1)[0] as string;
  const fault = { message: 'This comment is not closed, so it has no effect.', help: `End it with "${closing}".` };
  return { span: { start, end: from + line.length }, content: line, fault };
}

/** A list of rules may go on in the comment lines below, if they hold nothing else. */
function lineComment({ text, source }: ProjectFile, start: number, from: number): Comment {
  let content = source.after(from, LONGEST_COMMENT);
  let end = from + content.length;
  while (/^\S+\s*$|,\s*$/.test(content)) {
    const more = WRAPPED_RULES.exec(text.slice(end, from + LONGEST_COMMENT));
    if (!more) break;
    content += more[1];
    end += more[0].length;
  }
  return { span: { start, end }, content };
}

function isHtmlComment({ markdown }: ProjectFile, start: number): boolean {
  const comment = spanAt(markdown.comments(), start);
  return comment ? comment.start === start : markdown.isRendered(start);
}

/** The comment that opens at an offset, unless it is in code, in a string or not a comment in this kind of file. */
function commentAt(file: ProjectFile, opener: string, start: number, from: number, done: number): Comment | undefined {
  const closing = CLOSINGS[opener];
  if (file.isMarkdown && start >= file.markdown.start)
    return opener === '<!--' && isHtmlComment(file, start) ? blockComment(file, start, from, '-->') : undefined;
  if ((file.isMarkdown && opener !== '#') || (!closing && file.text.slice(start, from).includes('\n')))
    return undefined;
  const before = file.source.before(start, Math.min(200, start - done));
  const isQuoted = /["'`]/.test(before.replace(/"[^"]*"|'[^']*'/g, ''));
  if (isQuoted || /\S$/.test(before)) return undefined;
  const comment = closing ? blockComment(file, start, from, closing) : lineComment(file, start, from);
  if (before.trim() === '') return comment;
  const message = 'A suppression comment at the end of a line has no effect.';
  return { ...comment, fault: { message, help: 'Put it on a line of its own, above the line that it is for.' } };
}

/** Whether a comment is meant as an order, rightly spelt or not, rather than as prose about skillgate. */
function isOrder(separator: string, word: string): boolean {
  if (separator === ' ') return ACTIONS.some((action) => action === word);
  return LIKE_AN_ACTION.test(word) || nearMiss(word, ACTIONS) !== undefined;
}

function interpret({ span, content, fault }: Comment, command: string, word: string): Directive | FaultyComment {
  const action = ACTIONS.find((each) => command === `skillgate-${each}`);
  if (!action) {
    const message = `skillgate does not know ${quote(command)}, so this comment has no effect.`;
    const help = `Write "skillgate-${nearMiss(word, ACTIONS) ?? 'disable-next-line'}", and then the rule.`;
    return { span, message, help };
  }
  if (fault) return { span, ...fault };
  const list = (content.slice(command.length).split(REASON, 1)[0] as string).trim();
  // Only an empty list means every rule. A stray comma is kept, to be reported as a name that no rule has.
  return { action, rules: unique(list.match(/[^\s,]+/g) ?? [list || '*']), span };
}

/** The comments of a file that speak to skillgate, in order. */
export function findDirectives(file: ProjectFile): { directives: Directive[]; faulty: FaultyComment[] } {
  const directives: Directive[] = [];
  const faulty: FaultyComment[] = [];
  if (!file.index.holds(NAME)) return { directives, faulty };
  let done = 0;
  for (const match of file.text.matchAll(OPENING)) {
    const [opening, opener = '', command = '', separator = '', word = ''] = match;
    if (match.index < done || !isOrder(separator, word)) continue;
    const comment = commentAt(file, opener, match.index, match.index + opening.length, done);
    if (!comment) continue;
    done = comment.span.end;
    const found = interpret(comment, command, word);
    if ('action' in found) directives.push(found);
    else faulty.push(found);
  }
  return { directives, faulty };
}
