import { expect, it } from 'vitest';
import { discover } from '../../../src/model/discover.js';
import { memoryTree } from '../../../src/tree/memory.js';
import { hook, runs } from '../../support/cases.js';

it.each([
  ['echo "Update the plugin, or rerun setup.sh"', 'bundled'],
  ['sh -c "cd . && nice setup.sh"', 'runs'],
])('a script that a hook names in %s is %s', (line, reach) => {
  const { files } = hook('Stop', runs('sh "${CLAUDE_PLUGIN_ROOT}/a.sh"'), {
    'a.sh': `${line}\n`,
    'setup.sh': 'true\n',
  });
  expect(discover(memoryTree(files)).files.get('setup.sh').reach).toBe(reach);
});
