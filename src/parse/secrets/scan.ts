import type { Span } from '../../base/span.js';
import { PROVIDERS } from './providers.js';
import { isPlaceholder, looksRandom } from './randomness.js';

export interface Secret extends Span {
  /** A `token` is known by its shape, and an `assignment` only by the name that it is given. */
  kind: 'token' | 'assignment';
  /** What it is, such as "a GitHub token", or the name that it is assigned to. */
  label: string;
}

const LONGEST_TOKEN = 1400;
const ANY_OPENING = new RegExp(`\\b(?:${PROVIDERS.map(({ opening }) => opening).join('|')})`, 'g');
const OPENINGS = PROVIDERS.map((provider) => ({ provider, pattern: new RegExp(`^(?:${provider.opening})`) }));
const PRIVATE_KEY =
  /-----BEGIN [A-Z ]{0,12}PRIVATE KEY(?: BLOCK)?-----(?:\s|\\[nr]|[A-Z][\w-]{1,20}: .{1,80}\n){1,40}([A-Za-z0-9+/]{60}[A-Za-z0-9+/=\s\\]{0,8000})/dg;
const URL_CREDENTIALS = /:\/\/[\w.%+-]{0,100}:([^\s@/:"'`<>{}]{6,200})@([\w.-]{1,200})/dg;
const LOCAL_HOST =
  /^(?:localhost|127\.|0\.0\.0\.0|[\w-]+$)|(?:^|\.)example\.(?:com|org|net)$|\.(?:test|invalid|example|local)$/;
const ASSIGNMENT =
  /(passw(?:or)?d|secret|token|_key|-key|apikey|accesskey|secretkey|authorization)["']?[ \t]{0,4}[:=][ \t]{0,4}["']?(?:(?:Bearer|Basic|token) )?([^\s"'`,;<>(){}[\]\\]{12,400})(?![^\s"'`,;\\])/dgi;
const NOT_A_SECRET_NAME =
  /pub(?:lic|lishable)|page|next|csrf|idempoten|cache|partition|sort|site|primary|foreign|object/i;

function findTokens(text: string): Secret[] {
  const secrets: Secret[] = [];
  for (const { index } of text.matchAll(ANY_OPENING)) {
    const candidate = /^[\w+/=.:-]*/.exec(text.slice(index, index + LONGEST_TOKEN))?.[0] ?? '';
    if (candidate.length < 20 || index < (secrets.at(-1)?.end ?? 0)) continue;
    const provider = OPENINGS.find(({ pattern }) => pattern.test(candidate))?.provider;
    const span = provider?.find(candidate).find(({ start }) => start === 0);
    const value = candidate.slice(0, span?.end);
    // Some formats, such as Slack's, would also fit a few hyphenated words.
    if (
      provider &&
      span &&
      value.length >= 20 &&
      /[A-Z]|\d{2}.*\d|\d.*\d{2}/.test(value.slice(4)) &&
      !isPlaceholder(value)
    ) {
      secrets.push({ kind: 'token', label: provider.name, start: index, end: index + span.end });
    }
  }
  return secrets;
}

function spanOfGroup(match: RegExpExecArray, group: number): Span {
  const [start = 0, end = 0] = match.indices?.[group] ?? [];
  return { start, end };
}

function findPrivateKeys(text: string): Secret[] {
  if (!text.includes('PRIVATE KEY')) return [];
  return [...text.matchAll(PRIVATE_KEY)]
    .filter(([, body = '']) => new Set(body).size > 20)
    .map((match) => {
      const { start } = spanOfGroup(match, 1);
      return { kind: 'token', label: 'a private key', start, end: start + (match[1] ?? '').trimEnd().length };
    });
}

function findUrlPasswords(text: string): Secret[] {
  return [...text.matchAll(URL_CREDENTIALS)]
    .filter(
      ([, password = '', host = '']) => !LOCAL_HOST.test(host) && !/^[$%]/.test(password) && looksRandom(password, 8),
    )
    .map((match) => ({ kind: 'token', label: 'a password in a URL', ...spanOfGroup(match, 1) }));
}

function findAssignments(text: string): Secret[] {
  return [...text.matchAll(ASSIGNMENT)].flatMap((match): Secret[] => {
    const [, word = '', value = ''] = match;
    if (/^(?:[$%/~.]|0x|pk_|[a-z]+:\/\/)/.test(value) || !looksRandom(value, /^pass/i.test(word) ? 12 : 20)) return [];
    const before = text.slice(Math.max(0, match.index - 40), match.index);
    const label = (/[\w-]*$/.exec(before)?.[0] ?? '') + word;
    return NOT_A_SECRET_NAME.test(label) ? [] : [{ kind: 'assignment', label, ...spanOfGroup(match, 2) }];
  });
}

/** Every secret in a text, in order and without overlaps. */
export function findSecrets(text: string): Secret[] {
  const found = [findTokens, findPrivateKeys, findUrlPasswords, findAssignments].flatMap((find) => find(text));
  const secrets: Secret[] = [];
  for (const secret of found.sort((left, right) => left.start - right.start)) {
    const last = secrets.at(-1);
    if (!last || secret.start >= last.end) secrets.push(secret);
    else if (last.kind === 'assignment')
      Object.assign(last, secret, { start: last.start, end: Math.max(last.end, secret.end) });
  }
  return secrets;
}
