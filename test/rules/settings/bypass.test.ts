import rule from '../../../src/rules/settings/bypass.js';
import { at, cases, settings } from '../../support/cases.js';

cases(rule, {
  'finds bypassed permissions': at(rule.docs.bad, '«"bypassPermissions"»'),
  'finds an escape hatch': at(settings({ sandbox: { allowUnsandboxedCommands: true } }), '«true»'),
});
