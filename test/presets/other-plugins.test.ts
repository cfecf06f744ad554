import { expect, it } from 'vitest';
import { clauses } from '../support/presets.js';
import { brief, cli, folderWith, lintFiles } from '../support/project.js';

const BACH = {
  'notes/plugin.json': JSON.stringify({
    name: 'notes',
    manifest_version: '1',
    capabilities: ['hook_listen', 'handler_register', 'workflow_create'],
    hooks: [{ event: 'after_task_done', module: 'hooks.py' }],
    handlers: [{ name: 'notes', file: 'notes.py' }],
    workflows: [{ name: 'notes', file: 'flow.md' }],
    setup: { surfaces: ['shell'], fail_closed: true, checks: [{ type: 'python_import' }] },
  }),
  'notes/hooks.py': '# No eval() here.\n',
  'notes/notes.py': '',
  'notes/flow.md': '',
};

clauses('bach', BACH, [
  ['no manifest version', ['"manifest_version":"1",', ''], 'error bach.manifest'],
  ['broken JSON', ['{', '{,'], 'error bach.manifest'],
  ['an unknown capability', ['["hook_listen"', '["fly","hook_listen"'], 'error bach.manifest'],
  ['a capability beyond the trust', ['["hook_listen"', '["shell","hook_listen"'], 'error bach.trust'],
  ['hooks without their capability', ['"hook_listen",', ''], 'error bach.manifest'],
  ['handlers without their capability', ['"handler_register",', ''], 'error bach.manifest'],
  ['workflows without their capability', [',"workflow_create"', ''], 'error bach.manifest'],
  ['an absent hook module', ['hooks.py', 'gone.py'], 'error bach.manifest'],
  ['an absent workflow', ['flow.md', 'gone.md'], 'error bach.manifest'],
  ['a surface that fails open', ['true', 'false'], 'error bach.manifest'],
  ['a desktop surface without a fitting check', ['["shell"]', '["desktop"]'], 'error bach.manifest'],
  ['an MCP surface without a fitting check', ['["shell"]', '["mcp"]'], 'error bach.manifest'],
  ['a permission flag is fine', ['python_import', 'permission_flag']],
  ['code that runs code', { 'notes/notes.py': 'os.system("ls")' }, 'warning bach.code'],
]);

it.each([
  ['goldstandard', 0],
  ['untrusted', 2],
  ['blacklist', 3],
])('bach at the trust level %s refuses %i capabilities', (trust, count) => {
  expect(
    lintFiles({ ...BACH, '.skillgate.yml': `extends: bach\nrules: { bach.trust: { trust: ${trust} } }` }),
  ).toHaveLength(count);
});

const TOOLS = {
  'echo/plugin.yaml':
    'id: demo.echo\nname: Echo\nversion: 0.1.0\nentry: echo.main:register\ncapabilities: [read_only]\n',
};

clauses('mcp-desktop-tools', TOOLS, [
  ['no id', ['id: demo.echo\n', ''], 'error mcp-desktop-tools.manifest'],
  ['no name', ['name: Echo\n', ''], 'error mcp-desktop-tools.manifest'],
  ['a version that is not semver', ['0.1.0', 'one'], 'error mcp-desktop-tools.manifest'],
  ['an entry without a function', [':register', ''], 'error mcp-desktop-tools.manifest'],
  ['no read_only', ['read_only', 'write'], 'error mcp-desktop-tools.manifest'],
  ['an id twice', { 'other/plugin.yaml': TOOLS['echo/plugin.yaml'] }, 'error mcp-desktop-tools.unique-id'],
]);

it.each(['allow: [other]', 'deny: [demo.echo]'])('mcp-desktop-tools applies "%s"', (option) => {
  const config = `extends: mcp-desktop-tools\nrules: { mcp-desktop-tools.manifest: { ${option} } }`;
  expect(brief(lintFiles({ ...TOOLS, '.skillgate.yml': config }))).toEqual(['error mcp-desktop-tools.manifest']);
});

it('such a plugin is something to lint only with its preset', async () => {
  const folder = folderWith(TOOLS);
  expect([(await cli(folder)).status, (await cli(folder, ['--preset', 'mcp-desktop-tools'])).status]).toEqual([2, 0]);
});
