import { groupBy } from '../../base/collections.js';
import { quote } from '../../base/words.js';
import { defineRule } from '../../rules/rule.js';
import { schemaProblems } from '../claimed-schema.js';
import { type Preset, SEMVER, TEXT, TEXTS } from '../preset.js';

const MANIFEST_PATH = /(?:^|\/)plugin\.yaml$/;
const REFUSES = 'The server does not load the plugin.';

const MANIFEST = {
  type: 'object',
  required: ['id', 'name', 'version', 'entry', 'capabilities'],
  properties: {
    id: { type: 'string', minLength: 1 },
    name: TEXT,
    version: SEMVER,
    entry: { type: 'string', pattern: String.raw`^[A-Za-z_][\w.]*:[A-Za-z_]\w*$`, expects: 'module:function' },
    capabilities: { ...TEXTS, contains: { const: 'read_only' }, expects: 'a list that includes read_only' },
  },
};

const manifest = defineRule({
  id: 'mcp-desktop-tools.manifest',
  severity: 'error',
  locked: true,
  claims: MANIFEST_PATH,
  options: { allow: [] as string[], deny: [] as string[] },
  docs: { summary: 'A `plugin.yaml` is malformed, or its id is on the `deny` list or missing from the `allow` list.' },
  claimed(file, { report, options: { allow, deny } }) {
    for (const problem of schemaProblems(file, MANIFEST, REFUSES)) report(problem);
    const id = file.data?.text('id');
    if (id === undefined || !(deny.includes(id) || (allow.length > 0 && !allow.includes(id)))) return;
    const message = `The id ${quote(id)} is ${deny.includes(id) ? 'on the deny list' : 'not on the allow list'}. ${REFUSES}`;
    report({ span: file.data?.spanOf('id'), message, help: 'Change the lists in the config, or remove the plugin.' });
  },
});

const uniqueId = defineRule({
  id: 'mcp-desktop-tools.unique-id',
  severity: 'error',
  locked: true,
  docs: { summary: 'Two plugins have one id.' },
  project({ tree, files }, { report, isIgnored }) {
    const manifests = tree.paths
      .filter((path) => MANIFEST_PATH.test(path) && !isIgnored(path))
      .map((path) => files.get(path));
    for (const [id, [first, ...others]] of groupBy(manifests, ({ data }) => data?.text('id'))) {
      for (const file of id === undefined ? [] : others) {
        report({
          file,
          span: file.data?.spanOf('id'),
          message: `The id ${quote(id)} is also used by ${first.path}.`,
          help: 'Change one of them.',
        });
      }
    }
  },
});

export const mcpDesktopTools: Preset = {
  name: 'mcp-desktop-tools',
  summary:
    'For plugins of MCP Desktop Tools: `plugin.yaml` has an id, a name, a version, an entry and the `read_only` capability.',
  ownRules: [manifest, uniqueId],
  rules: {},
};
