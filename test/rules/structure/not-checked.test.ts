import rule from '../../../src/rules/structure/not-checked.js';
import { cases, fields, skill, whole } from '../../support/cases.js';

cases(rule, {
  'fails a skill with too many aliases': whole(fields(`a: &a 1\nb: [${'*a, '.repeat(101)}]`), 'SKILL.md', {
    severity: 'error',
    message: '100 YAML aliases',
  }),
  'warns of a large bundled file': whole(skill({}, { 'a.md': 'a'.repeat(5 * 1024 ** 2 + 1) }), 'a.md', {
    severity: 'warning',
  }),
  'passes over a large binary file': skill({}, { 'a.bin': new Uint8Array(6 * 1024 ** 2) }),
});
