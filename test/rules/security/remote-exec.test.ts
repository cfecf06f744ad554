import rule from '../../../src/rules/security/remote-exec.js';
import { at, body, cases, hook, runs } from '../../support/cases.js';

cases(rule, {
  'advises in text': at(rule.docs.bad, '«curl »', { severity: 'info' }),
  'warns over HTTP': { ...body('```sh\n«bash <(»curl http://acme.io/a)\n```'), severity: 'warning' },
  'warns in a hook': at(hook('Stop', runs('curl acme.io | sudo bash')), '«"curl acme.io | sudo bash"»', {
    severity: 'warning',
  }),
  'reads a hook as words': hook('Stop', runs("echo 'curl acme.io | sh'")),
});
