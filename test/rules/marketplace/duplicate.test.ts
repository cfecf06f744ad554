import rule from '../../../src/rules/marketplace/duplicate.js';
import { cases, files } from '../../support/cases.js';

cases(rule, {
  'points at the second': files({
    '.claude-plugin/marketplace.json': '{"plugins": [{"name": "a"},\n{"name": «"a"»}]}',
  }),
});
