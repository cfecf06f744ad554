import { entriesOf, groupBy } from '../../base/collections.js';
import { oncePer } from '../../base/lazy.js';
import { nameOf, relativePath } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import { outcomeOf } from '../../hosts/outcome.js';
import { sourcePathOf } from '../../model/plugin.js';
import type { Project } from '../../model/project.js';
import type { MarketplaceEntry, Reading } from '../../model/types.js';
import { resolve } from '../../tree/resolve.js';
import { defineRule } from '../rule.js';
import { marketplace } from '../shared/examples.js';
import { type Check, type CheckContext, type Flaw, reportFlaws } from '../shared/flaws.js';
import { SOURCES } from '../shared/sources.js';

type Fault = [words: string[], cause: string, help: string];

/** An entry with these keys alone says nothing that could stand in for a manifest. */
const LISTING_KEYS = ['name', 'source', 'policy'];

const entriesByMarketplace = oncePer(({ readings }: Project) =>
  groupBy(
    readings.filter(({ role }) => role === 'entry'),
    ({ host, file }) => `${host} ${file.path}`,
  ),
);
const allLackManifests = oncePer(
  (entries: Reading[]) => entries.length > 1 && entries.every(({ install }) => !install?.manifest),
);

function remedyForAbsent({ plugins }: Project, entry: MarketplaceEntry, folder: string): string {
  const meant = plugins.find(
    (plugin) =>
      !plugin.entries.some(({ file }) => file === entry.file) &&
      (nameOf(plugin.root) === nameOf(folder) || plugin.name === entry.name),
  );
  return meant
    ? `Did you mean ${quote(`./${relativePath(entry.marketplace.root, meant.root)}`)}?`
    : 'Correct the path, or remove the entry.';
}

/** All that some host might object to in a source, the most basic first. */
function* faultsOf(
  project: Project,
  { source: folder, install, host, file }: Reading,
  entry: MarketplaceEntry,
  text: string,
): Generator<Fault> {
  if (folder === undefined) {
    yield [['remote'], 'is not a path in this repository', 'For a git URL, write {"source": "url", "url": "..."}.'];
    return;
  }
  if (text.split('/').includes('..')) yield [['leaves'], 'holds ".."', "Start from the repository's root."];
  if (text !== '.' && !text.startsWith('./')) {
    const isRooted = entry.data.text('metadata', 'pluginRoot') !== undefined;
    const whole = relativePath(entry.marketplace.root, entry.folder ?? folder);
    yield [isRooted ? ['bare', 'rooted'] : ['bare'], 'does not start with "./"', `Write ${quote(`./${whole}`)}.`];
  }
  const { kind } = resolve(project.tree, folder);
  if (kind === 'file') yield [['file'], 'is a file, not a folder', 'Name the folder of the plugin.'];
  const pluginRoot =
    folder !== entry.folder || text.startsWith('./') ? entry.data.text('metadata', 'pluginRoot') : undefined;
  const isDoubled =
    pluginRoot !== undefined && resolve(project.tree, `${entry.marketplace.root}/${text}`).kind === 'folder';
  if (kind === 'missing' && isDoubled)
    yield [['absent'], `does not exist below the pluginRoot ${quote(pluginRoot)}`, 'Remove "pluginRoot".'];
  else if (kind === 'missing') yield [['absent'], 'does not exist', remedyForAbsent(project, entry, folder)];
  if (kind === 'folder' && install && !install.manifest) {
    const isBare = entriesOf(entry.data.get(...entry.path)).every(([key]) => LISTING_KEYS.includes(key));
    const traits = {
      'has-other': install.plugin.manifests.length > 0,
      'bare-entry': isBare,
      'like-all': allLackManifests(entriesByMarketplace(project).get(`${host} ${file.path}`) ?? []),
    };
    const words = ['no-manifest', ...Object.entries(traits).flatMap(([word, applies]) => (applies ? word : []))];
    yield [words, 'has no manifest for this host', 'Add one with the same name.'];
  }
}

function* sourceFlaws(reading: Reading, { project }: CheckContext): Generator<Flaw> {
  const { entry, format, traits } = reading;
  const path = entry && sourcePathOf(entry);
  const text = path && entry.data.text(...path);
  if (!entry || !path || text === undefined) return;
  for (const [words, cause, help] of faultsOf(project, reading, entry, text)) {
    if (!outcomeOf(format.outcomes, ['source', ...words, ...traits])) continue;
    const span = entry.data.spanOf(...path);
    yield { words: ['source', ...words], span, cause: `The source ${quote(text)} ${cause}.`, help, isChoice: true };
    return;
  }
}

export const checks: Check[] = [{ roles: ['entry'], find: sourceFlaws }];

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
  project(_, context) {
    reportFlaws(context, checks);
  },
});
