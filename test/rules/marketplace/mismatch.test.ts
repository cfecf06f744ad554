import rule from '../../../src/rules/marketplace/mismatch.js';
import { at, cases, marketplace } from '../../support/cases.js';

cases(rule, {
  'blames the manifest when it is behind': at(marketplace({ version: '1.1.0' }), '«"1.0.0"»'),
  'blames the entry when it is': at(marketplace({ version: '0.9.0' }), '«"0.9.0"»'),
  'fails a conflict with strict': at(marketplace({ strict: false, skills: ['./a'] }), '«false»', { severity: 'error' }),
  'is an error for Codex': {
    files: {
      '.agents/plugins/marketplace.json': '{"plugins": [{"name": «"a"», "source": "./a"}]}',
      'a/.codex-plugin/plugin.json': '{"name": "b"}',
    },
    severity: 'error',
    message: 'Codex cannot install',
  },
});
