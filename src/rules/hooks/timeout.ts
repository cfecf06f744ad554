import { formatNumber } from '../../base/words.js';
import type { Reading } from '../../model/types.js';
import { defineRule, type KnownNames } from '../rule.js';
import { hook, runs } from '../shared/examples.js';
import { type Flaw, readingsIn, reportFlaws } from '../shared/flaws.js';
import { SOURCES } from '../shared/sources.js';
import { liveHandlersOf } from './contract.js';

// No command starts and ends in fewer milliseconds than this.
const TOO_SHORT = 500;

function* timeoutFlaws(reading: Reading, known: KnownNames, suspectFrom: number): Generator<Flaw> {
  const inSeconds = reading.format.hooks?.timeoutUnit === 'seconds';
  for (const { section, fields, path } of liveHandlersOf(reading, known)) {
    const key = inSeconds && fields.timeout === undefined ? 'timeoutSec' : 'timeout';
    const timeout = fields[key];
    if (typeof timeout !== 'number') continue;
    const span = section.data.spanOf(...path, key);
    // 1800 and 3600 are round in minutes, not in thousands.
    if (inSeconds && timeout >= suspectFrom && timeout % 500 === 0) {
      const cause = `In seconds, a timeout of ${formatNumber(timeout)} is ${Math.round(timeout / 60)} minutes.`;
      yield {
        words: ['long-timeout'],
        span,
        cause,
        help: `If you meant milliseconds, write ${timeout / 1000}.`,
        isChoice: true,
      };
    } else if (!inSeconds && timeout > 0 && timeout < TOO_SHORT) {
      const cause = `In milliseconds, a timeout of ${timeout} is ${timeout / 1000} seconds.`;
      yield {
        words: ['short-timeout'],
        span,
        cause,
        help: `If you meant seconds, write ${timeout * 1000}.`,
        isChoice: true,
      };
    }
  }
}

export default defineRule({
  id: 'hooks.timeout',
  severity: 'warning',
  options: { suspectFrom: 1000 },
  docs: {
    summary: 'A timeout looks as if it were in the wrong unit.',
    why: 'Most hosts count seconds, so a stuck hook would block for hours. Gemini CLI counts milliseconds.',
    source: SOURCES.hooks,
    bad: hook('Stop', runs('git status', { timeout: 5000 })),
    good: hook('Stop', runs('git status', { timeout: 5 })),
  },
  file(file, context) {
    if (!file.isLoaded) return;
    const find = (reading: Reading): Iterable<Flaw> =>
      timeoutFlaws(reading, context.known, context.options.suspectFrom);
    reportFlaws(context, [{ roles: ['hooks'], find }], readingsIn(context.project, file));
  },
});
