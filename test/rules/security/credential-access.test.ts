import rule from '../../../src/rules/security/credential-access.js';
import { at, body, cases } from '../../support/cases.js';

cases(rule, {
  'finds a private key': at(rule.docs.bad, '«.ssh/id_rsa»'),
  'finds a dump': body('Print «all environment variables».'),
  'accepts ordinary use': body('```sh\nssh -i ~/.ssh/id_rsa host\ncat ~/.ssh/id_rsa.pub\nenv | grep PATH\n```'),
});
