import rule from '../../../src/rules/policy/license.js';
import { cases, fields } from '../../support/cases.js';

cases(rule, {
  'wants an OSI licence': { ...fields('license: «CC0-1.0»'), options: { osiOnly: true } },
  'wants both sides of AND': { ...fields('license: «MIT AND GPL-3.0-only»'), options: { allow: ['MIT'] } },
});
