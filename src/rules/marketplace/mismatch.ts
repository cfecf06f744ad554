import { joinWords, quote } from '../../base/words.js';
import { pathsAt } from '../../model/plugin.js';
import type { MarketplaceEntry, ProjectFile } from '../../model/types.js';
import type { Data } from '../../parse/data.js';
import { defineRule, type Problem } from '../rule.js';
import { marketplace } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';

const COMPONENT_KEYS = ['skills', 'commands', 'agents', 'hooks', 'outputStyles'];

/** Of two versions the lower is the one that was forgotten. */
function versionProblem(entry: MarketplaceEntry, file: ProjectFile, manifest: Data): Problem | undefined {
  const [listed, own] = [entry.data.text(...entry.path, 'version'), manifest.text('version')];
  if (listed === undefined || own === undefined || listed === own) return undefined;
  const parse = require('semver/functions/parse') as typeof import('semver/functions/parse');
  const isBehind = parse(listed) !== null && parse(own)?.compare(listed) === -1;
  return {
    file: isBehind ? file : entry.file,
    span: isBehind ? manifest.spanOf('version') : entry.data.spanOf(...entry.path, 'version'),
    identity: `${entry.name} version`,
    message: `The marketplace entry's version is ${quote(listed)}, but plugin.json says ${quote(own)}. Claude Code goes by plugin.json.`,
    help: 'Make them equal, or leave the version out of the entry.',
  };
}

function* conflicts(entry: MarketplaceEntry, manifest: Data, isOnlyEntry: boolean): Generator<Problem> {
  const { data, path } = entry;
  const own = manifest.text('name');
  if (isOnlyEntry && entry.name !== undefined && own !== undefined && entry.name !== own) {
    const message = `The entry's name is ${quote(entry.name)}, but plugin.json says ${quote(own)}. Users install it under one name and call its commands under the other.`;
    yield { span: data.spanOf(...path, 'name'), identity: `${entry.name} name`, message, help: 'Make them equal.' };
  }
  const declared = COMPONENT_KEYS.filter((key) => data.get(...path, key) !== undefined);
  if (data.get(...path, 'strict') === false && declared.length > 0) {
    yield {
      span: data.spanOf(...path, 'strict'),
      severity: 'error',
      identity: `${entry.name} strict`,
      message: `With "strict": false, an entry cannot set ${joinWords(declared.map(quote))} for a plugin that has its own plugin.json. It installs, but Claude Code does not load it.`,
      help: 'Remove "strict", or remove those keys from the entry.',
    };
  }
}

export default defineRule({
  id: 'marketplace.mismatch',
  severity: 'warning',
  docs: {
    summary: 'An entry disagrees with its `plugin.json`, or declares hooks in a form that is not loaded.',
    source: SOURCES.marketplaces,
    bad: marketplace({ version: '1.1.0' }),
    good: marketplace({ version: '1.0.0' }),
  },
  project({ plugins }, { report }) {
    for (const plugin of plugins) {
      const entries = plugin.entries.filter((entry) => entry.marketplace.format === 'claude');
      const manifest = plugin.manifest?.data;
      for (const entry of entries) {
        const { file, data } = entry;
        report(plugin.manifest && manifest && versionProblem(entry, plugin.manifest, manifest));
        for (const problem of manifest ? conflicts(entry, manifest, entries.length === 1) : [])
          report({ ...problem, file });
        for (const { path } of pathsAt(entry, 'hooks')) {
          const message =
            'An entry cannot give "hooks" as a path. Claude Code loads no hooks from it and reports a load error.';
          report({
            file,
            span: data.spanOf(...path),
            message,
            help: 'Declare the path in plugin.json, or use hooks/hooks.json.',
          });
        }
      }
    }
  },
});
