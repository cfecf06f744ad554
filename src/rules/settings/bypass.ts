import { itemsOf } from '../../base/collections.js';
import { defineRule } from '../rule.js';
import { settings } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';

const isTrue = (value: unknown): boolean => value === true;
const holds =
  (pattern: RegExp) =>
  (value: unknown): boolean =>
    itemsOf(value).some((item) => typeof item === 'string' && pattern.test(item));

const HATCHES: [path: string, isOpen: (value: unknown) => boolean, effect: string][] = [
  ['permissions.defaultMode', (mode) => mode === 'bypassPermissions', 'turns off every permission prompt'],
  ['sandbox.allowUnsandboxedCommands', isTrue, 'lets a command leave the sandbox on request'],
  ['sandbox.excludedCommands', holds(/./), 'runs these commands outside the sandbox'],
  ['sandbox.enableWeakerNestedSandbox', isTrue, 'weakens the isolation'],
  ['sandbox.enableWeakerNetworkIsolation', isTrue, 'weakens the network isolation'],
  ['sandbox.network.allowAllUnixSockets', isTrue, 'opens every local socket to sandboxed commands'],
  ['sandbox.network.allowUnixSockets', holds(/docker/), 'gives sandboxed commands the host, through Docker'],
  ['sandbox.network.allowedDomains', holds(/^\*$/), 'opens the whole network'],
  [
    'sandbox.filesystem.allowWrite',
    holds(/^(?:\/{1,2}|~\/?)\*{0,2}$/),
    'lets sandboxed commands write nearly anywhere',
  ],
];

// Whoever lists single commands or sockets has set up a sandbox with care, and weighed each one.
const NAMED_EXCEPTIONS = ['sandbox.excludedCommands', 'sandbox.network.allowUnixSockets'];

export default defineRule({
  id: 'settings.bypass',
  severity: 'warning',
  docs: {
    summary: 'Settings bypass permissions or open an escape hatch of the sandbox.',
    why: 'Committed settings apply to everyone who opens the project. An exception for named commands or sockets is an info.',
    source: SOURCES.permissions,
    bad: settings({ permissions: { defaultMode: 'bypassPermissions' } }),
    good: settings({ permissions: { defaultMode: 'acceptEdits' } }),
  },
  config({ kind, file: { data } }, { report }) {
    if (kind !== 'settings' || !data) return;
    for (const [name, isOpen, effect] of HATCHES) {
      const path = name.split('.');
      if (!isOpen(data.get(...path))) continue;
      const identity = `${name} ${JSON.stringify(data.get(...path))}`;
      report({
        span: data.spanOf(...path),
        identity,
        certainty: NAMED_EXCEPTIONS.includes(name) ? 'possible' : 'certain',
        message: `"${name}" ${effect}.`,
        help: 'Remove it, or allow it in the config with a reason.',
      });
    }
  },
});
