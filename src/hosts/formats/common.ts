import type { Format, Loss, Outcome, Outcomes } from '../format.js';
import portableManifest from '../schemas/agent-plugins/manifest.schema.yml';

export const outcome = (loses: Loss, does: string, certainty?: Outcome['certainty']): Outcome => ({
  loses,
  does,
  certainty,
});

export const mayBeMeant = (fact: Outcome): Outcome => ({ ...fact, certainty: 'may-be-meant' });
export const likely = (fact: Outcome): Outcome => ({ ...fact, certainty: 'likely' });
export const possible = (fact: Outcome): Outcome => ({ ...fact, certainty: 'possible' });
export const mayBeStyle = (fact: Outcome): Outcome => ({ ...fact, mayBeStyle: true });

export const REFUSES_MARKETPLACE = outcome('marketplace', 'refuse the whole marketplace');
export const REFUSES_PLUGIN = outcome('plugin', 'refuse the whole plugin');
export const CANNOT_INSTALL = outcome('plugin', 'cannot install this plugin');
export const LOADS_NOTHING_FROM_PATH = outcome('item', 'load nothing from it');
export const LOSES_HOOKS = outcome('file', 'load none of the hooks in this file');
export const DROPS_HOOK = outcome('item', 'drop this hook');
export const DROPS_EVENT = outcome('item', 'drop its hooks', 'likely');
export const LOSES_SERVERS = outcome('file', 'load no server from this file');
export const DROPS_AGENT = outcome('file', 'drop the agent');
export const DROPS_COMMAND = outcome('file', 'drop the command');
export const SKIPS_FILE = outcome('file', 'do not read it');
const IGNORES_FIELD = outcome('nothing', 'ignore it', 'likely');

/** The kinds of a schema mismatch, apart from an unknown key. */
export const MISMATCH = 'missing|invalid';

/** Quirks that leave a file without frontmatter. */
export const NO_FIELDS =
  'no-frontmatter|not-first|in-code-fence|open-long|open-indented|close-dots|unclosed|empty|not-a-map|utf-16|utf-32';

export const UNKNOWN_KEYS: Outcomes = { 'unknown suggested': IGNORES_FIELD, unknown: possible(IGNORES_FIELD) };

export const BROKEN_PATHS: Outcomes = {
  // Generated manifests name the standard folder even for a plugin that has nothing to put in it.
  'path absent standard': mayBeStyle(outcome('nothing', 'load nothing from it', 'may-be-meant')),
  'path leaves|absent|skill-file': LOADS_NOTHING_FROM_PATH,
};

export const MARKDOWN_FILES = /\.md$/;

/** A file of servers whose shape was not measured. */
export const SERVERS: Format = { outcomes: { 'syntax !in-settings': LOSES_SERVERS } };

/** A root `plugin.json` with the Agent Plugins `$schema`. */
export function portableFormat(others: Outcomes): Format {
  const rejects = outcome('plugin', 'reject the plugin');
  return {
    schemas: [portableManifest],
    outcomes: {
      'unknown top': IGNORES_FIELD,
      'invalid top .extensions': IGNORES_FIELD,
      [`${MISMATCH}|unknown|bom|syntax`]: rejects,
      overruled: outcome('nothing', 'go by the root plugin.json, which has the Agent Plugins $schema', 'may-be-meant'),
      ...others,
    },
  };
}
