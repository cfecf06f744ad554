import { formatNumber } from '../../base/words.js';
import { handlersOf } from '../../model/hooks.js';
import { defineRule } from '../rule.js';
import { hook, runs } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';

export default defineRule({
  id: 'hooks.timeout',
  severity: 'warning',
  options: { suspectFrom: 1000 },
  docs: {
    summary: 'A timeout looks like milliseconds.',
    why: 'It counts seconds, so a stuck hook would block for hours.',
    source: SOURCES.hooks,
    bad: hook('Stop', runs('git status', { timeout: 5000 })),
    good: hook('Stop', runs('git status', { timeout: 5 })),
  },
  hooks(section, { report, options }) {
    for (const {
      fields: { timeout },
      path,
    } of handlersOf(section)) {
      // 1800 and 3600 are round in minutes, not in thousands.
      if (typeof timeout !== 'number' || timeout < options.suspectFrom || timeout % 500 !== 0) continue;
      const message = `The timeout counts seconds, so ${formatNumber(timeout)} is ${Math.round(timeout / 60)} minutes.`;
      report({
        span: section.data.spanOf(...path, 'timeout'),
        message,
        help: `If you meant milliseconds, write ${timeout / 1000}.`,
      });
    }
  },
});
