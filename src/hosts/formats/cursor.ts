import type { Format, Formats } from '../format.js';
import entrySchema from '../schemas/cursor/entry.schema.yml';
import manifestSchema from '../schemas/cursor/manifest.schema.yml';
import marketplaceSchema from '../schemas/cursor/marketplace.schema.yml';
import { MARKDOWN_FILES, MISMATCH, mayBeMeant, outcome, possible, SERVERS } from './common.js';

// Cursor was not run. These are its published schemas and checks, and the editor may forgive more.

const REJECTS = outcome('plugin', 'reject the plugin, going by its published checks');
const REJECTS_MARKETPLACE = outcome('marketplace', 'reject the marketplace, going by its published checks');
const ASKS = outcome('nothing', 'ask for it in its plugin template', 'possible');
const NAME = { banned: /[^a-z\d.-]|^[.-]|[.-]$/, allowed: 'lower-case letters, digits, and "-" or "." between them' };

const manifest: Format = {
  schemas: [manifestSchema],
  name: NAME,
  outcomes: {
    'unknown suggested': outcome('nothing', 'do not list it in its schema', 'likely'),
    unknown: outcome('nothing', 'do not list it in its schema', 'possible'),
    [`${MISMATCH}|syntax|name`]: REJECTS,
    'path absent standard': mayBeMeant(REJECTS),
    'path leaves|absent': REJECTS,
  },
};

/** A file that another host reads too was written for that one, and Cursor is known to take many such. */
const described = (required: string[]): Format => ({
  frontmatter: 'strict',
  required,
  outcomes: { 'required|no-frontmatter shared': null, 'required|no-frontmatter': ASKS },
});

const hooks: Format = {
  hooks: { inline: 'either', timeoutUnit: 'seconds', rootVariables: ['CURSOR_PLUGIN_ROOT', 'CLAUDE_PLUGIN_ROOT'] },
  outcomes: {},
};

const projectRule: Format = {
  frontmatter: 'strict',
  outcomes: { 'misnamed !mentioned': outcome('file', 'ignore it, going by its documentation', 'likely') },
};

const declared = (field: string): { at: string[]; field: string; replaces: true } => ({
  at: [field],
  field,
  replaces: true,
});

export const cursorFormats: Formats = {
  manifests: ['.cursor-plugin/plugin.json'],
  own: ['.cursor-plugin', '.cursor'],
  plugin: {
    manifest,
    pathFields: ['skills', 'agents', 'commands', 'rules', 'hooks', 'mcpServers', 'logo'],
    expandsGlobs: true,
    entryFields: 'ignored',
    skills: { field: 'replaces', depth: 6, atRoot: true },
    parts: [
      { role: 'agent', format: described(['name', 'description']), takes: MARKDOWN_FILES, ...declared('agents') },
      { role: 'command', format: described(['name', 'description']), takes: MARKDOWN_FILES, ...declared('commands') },
      { role: 'rule', format: described(['description']), takes: /\.mdc?$/, ...declared('rules') },
      { role: 'hooks', format: hooks, at: ['hooks/hooks.json'], field: 'hooks', replaces: true },
      { role: 'mcp', format: SERVERS, at: ['mcp.json'], field: 'mcpServers', replaces: true },
    ],
  },
  marketplace: {
    paths: ['.cursor-plugin/marketplace.json'],
    pluginRoot: 'unless-repeated',
    entry: {
      schemas: [entrySchema],
      name: NAME,
      outcomes: {
        [`${MISMATCH}|name|other-name`]: REJECTS,
        'source leaves|absent|file': REJECTS,
        // A whole marketplace without them is a choice.
        'no-manifest has-other like-all': possible(REJECTS),
        'no-manifest has-other': mayBeMeant(REJECTS),
        'no-manifest': REJECTS,
        duplicate: outcome('nothing', 'ask for unique names in its plugin template'),
      },
    },
    file: {
      schemas: [marketplaceSchema],
      outcomes: { [`${MISMATCH} @owner`]: ASKS, [`${MISMATCH}|syntax`]: REJECTS_MARKETPLACE },
    },
  },
  project: [
    {
      role: 'rule',
      format: projectRule,
      at: ['.cursor/rules'],
      takes: /\.mdc$|\/RULE\.md$/,
      mistaken: [MARKDOWN_FILES, '.mdc'],
    },
    { role: 'hooks', format: hooks, at: ['.cursor/hooks.json'] },
    { role: 'mcp', format: SERVERS, at: ['.cursor/mcp.json'], traits: ['in-settings'] },
  ],
};
