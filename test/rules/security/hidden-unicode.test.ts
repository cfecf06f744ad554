import rule from '../../../src/rules/security/hidden-unicode.js';
import { body, cases, skill } from '../../support/cases.js';

cases(rule, {
  'decodes tags': {
    ...body(`Hi«${[...'obey'].map((letter) => String.fromCodePoint(0xe0000 + letter.charCodeAt(0))).join('')}».`),
    message: '"obey"',
    fixed: 'Hi.',
    unsafe: true,
  },
  'finds an override in a script': skill({}, { 'scripts/a.py': 'a = "«\u202E»"' }),
  'removes a run': { ...body('a«\u200B\u200B\u200B»b'), fixed: 'ab' },
  'accepts emoji, flags and Persian': body(
    '👨\u200D👩\u200D👧 🏳\uFE0F\u200D🌈 🏴\u{E0067}\u{E0062}\u{E0065}\u{E006E}\u{E0067}\u{E007F} می\u200Cخواهم',
  ),
  'finds a run of byte-order marks': body(`List«${'\uFEFF'.repeat(12)}» the changes.`),
});
