import rule from '../../../src/rules/structure/license.js';
import { cases, fields } from '../../support/cases.js';

cases(rule, {
  'writes the id': { ...fields('license: «Apache License 2.0»'), fixed: 'license: Apache-2.0' },
  'knows deprecated ids': { ...fields('license: «GPL-3.0»'), fixed: 'GPL-3.0-only', unsafe: true },
  'misses a named file': { ...fields('license: Terms in «LICENSE.txt»'), severity: 'warning' },
  'accepts free text': fields('license: ACME LICENSE AGREEMENT'),
});
