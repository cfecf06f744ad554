import { nameOf, relativePath } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import type { Project } from '../../model/project.js';
import type { MarketplaceEntry } from '../../model/types.js';
import { resolve } from '../../tree/resolve.js';
import { defineRule } from '../rule.js';
import { marketplace } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';

function faultOf(
  { tree, plugins }: Project,
  entry: MarketplaceEntry,
  source: string,
): [cause: string, help: string] | undefined {
  const {
    folder,
    data,
    marketplace: { root, format },
  } = entry;
  const forClaude = format === 'claude';
  if (folder === undefined) {
    return forClaude
      ? ['is not a path in this repository', 'For a git URL, write {"source": "url", "url": "..."}.']
      : undefined;
  }
  if (forClaude && source.split('/').includes('..'))
    return ['holds ".."', 'Start from the folder that holds .claude-plugin.'];
  const hasPluginRoot = data.text('metadata', 'pluginRoot') !== undefined;
  if (forClaude && source !== '.' && !source.startsWith('./') && !hasPluginRoot) {
    return ['does not start with "./"', `Write ${quote(`./${source}`)}.`];
  }
  const { kind } = resolve(tree, folder);
  if (kind === 'file') return ['is a file, not a folder', 'Name the folder of the plugin.'];
  if (kind !== 'missing') return undefined;
  const meant = plugins.find(
    (plugin) => plugin.entries.length === 0 && (nameOf(plugin.root) === nameOf(folder) || plugin.name === entry.name),
  );
  return [
    'does not exist',
    meant ? `Did you mean ${quote(`./${relativePath(root, meant.root)}`)}?` : 'Correct the path, or remove the entry.',
  ];
}

export default defineRule({
  id: 'marketplace.source',
  severity: 'error',
  docs: {
    summary: "An entry's local source is malformed or does not exist.",
    why: "Claude Code's own validator passes a missing folder, and the install then fails.",
    source: SOURCES.marketplaces,
    bad: marketplace({ source: './plugins/release-kit' }),
    good: marketplace({}),
  },
  marketplace({ entries }, { report, project }) {
    for (const entry of entries) {
      const source = entry.data.text(...entry.path, 'source');
      const [cause, help] = (source !== undefined && faultOf(project, entry, source)) || [];
      if (!cause) continue;
      report({
        span: entry.data.spanOf(...entry.path, 'source'),
        message: `The source ${quote(source)} ${cause}, so installing the plugin fails.`,
        help,
      });
    }
  },
});
