import rule from '../../../src/rules/hooks/timeout.js';
import { at, cases, hook, runs } from '../../support/cases.js';

cases(rule, {
  'offers the seconds': at(rule.docs.bad, '«5000»', { message: 'write 5' }),
  'accepts an hour': hook('Stop', runs('ls', { timeout: 3600 })),
  'knows that Gemini counts milliseconds': {
    files: {
      '.gemini/settings.json': '{"hooks": {"BeforeTool": [{"hooks": [{"timeout": «30»}, {"timeout": 5000}]}]}}',
    },
    message: 'write 30000',
  },
});
