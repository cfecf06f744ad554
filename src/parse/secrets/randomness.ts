const PLACEHOLDER_WORD =
  /example|sample|placeholder|redacted|changeme|change[-_]me|dummy|replace|insert|your[-_a-z]|[-_]here|fake[-_a-z]|x{5}|0{8}|\*{3}|\.{3}|…/i;

// Parts of the sample keys that vendors print in their documentation.
const VENDOR_SAMPLES = [
  '16C7e42F292c',
  '4eC39HqLyjWD',
  'DaGmWKa4JsXZ',
  'SflKxwRJSMeK',
  '2YotnFZFEjr1',
  'tGzv3JOkF0XG',
  'gX1fBat3bV',
];

function shareOfSteps(text: string, isStep: (previous: string, next: string) => boolean, stride = 1): number {
  let steps = 0;
  for (let index = stride; index < text.length; index++)
    steps += Number(isStep(text.charAt(index - stride), text.charAt(index)));
  return steps / Math.max(1, text.length - stride);
}

const ascends = (previous: string, next: string): boolean => next.charCodeAt(0) - previous.charCodeAt(0) === 1;

/** Text that stands in for a secret: a telling word, a run such as "abcdef" or "a1b2c3", or a few characters repeated. */
export function isPlaceholder(value: string): boolean {
  const tail = value.slice(-40).toLowerCase();
  if (PLACEHOLDER_WORD.test(value.slice(0, 60)) || PLACEHOLDER_WORD.test(tail.slice(-10))) return true;
  if (VENDOR_SAMPLES.some((sample) => value.includes(sample))) return true;
  const isRun = shareOfSteps(tail, ascends) > 0.4 || shareOfSteps(tail, ascends, 2) > 0.6;
  return isRun || new Set(value.slice(-16)).size < 5;
}

const classOf = (character: string): number => [/[a-z]/, /[A-Z]/, /\d/].findIndex((kind) => kind.test(character));

/** Generated rather than written: letters, digits and cases change too often for words. */
export function looksRandom(value: string, shortest: number): boolean {
  if (value.length < shortest || !/\d/.test(value) || !/[a-z]/i.test(value)) return false;
  if (isPlaceholder(value) || /p[a@][s$]{2}[w\d]|[s$][e3]cr[e3]t|t[o0]k[e3]n|secure|test|demo|1234|abc1/i.test(value))
    return false;
  const compact = value.replace(/[-_.]/g, '');
  const inWords = compact.match(/[A-Z]?[a-z]{4,}|[A-Z]{5,}/g)?.join('').length ?? 0;
  const changes = shareOfSteps(compact, (previous, next) => classOf(previous) !== classOf(next));
  return changes > 0.27 && inWords / compact.length < 0.55;
}
