import type { Format, Formats } from '../format.js';
import { ENTRY_ONLY_KEYS, EVENTS, GUARD_EVENTS } from '../names.js';
import agentSchema from '../schemas/claude-code/agent.schema.yml';
import entrySchema from '../schemas/claude-code/entry.schema.yml';
import eventSchema from '../schemas/claude-code/event.schema.yml';
import manifestSchema from '../schemas/claude-code/manifest.schema.yml';
import marketplaceSchema from '../schemas/claude-code/marketplace.schema.yml';
import serverSchema from '../schemas/claude-code/server.schema.yml';
import {
  CANNOT_INSTALL,
  DROPS_EVENT,
  DROPS_HOOK,
  LOADS_NOTHING_FROM_PATH,
  LOSES_HOOKS,
  LOSES_SERVERS,
  MARKDOWN_FILES,
  MISMATCH,
  mayBeMeant,
  mayBeStyle,
  outcome,
  possible,
  REFUSES_MARKETPLACE,
  REFUSES_PLUGIN,
  SKIPS_FILE,
  UNKNOWN_KEYS,
} from './common.js';

const anyOf = (keys: readonly string[]): string => keys.map((key) => `@${key}`).join('|');

const CANNOT_USE = outcome('nothing', 'cannot use the value', 'likely');
const VANISHES = outcome('file', 'drop the agent without a word');
const NEEDS_PLUGIN = outcome('nothing', 'load it in a plugin, but not in a project', 'may-be-meant');
const ALWAYS_LOADS = outcome('nothing', 'load the rule in every session', 'likely');
const FAILS_VALIDATION = outcome('nothing', 'load it, but "claude plugin validate" fails', 'may-be-meant');
const IS_NOT_SYNCED = outcome('nothing', 'load it, but the claude.ai marketplace sync does not', 'may-be-meant');
const HAS_TWO_NAMES = outcome('nothing', 'install it under one name, and its commands go by the other', 'may-be-meant');
const PLUGIN_ID = { banned: /^[^A-Za-z\d]|[^\w.-]/, allowed: 'letters, digits, ".", "_" and "-"' };

const PATHS = {
  'path leaves dotted': LOADS_NOTHING_FROM_PATH,
  'path bare|leaves': REFUSES_PLUGIN,
  'path dot !@skills': REFUSES_PLUGIN,
  'path not-markdown @agents': REFUSES_PLUGIN,
  'path absent|skill-file': LOADS_NOTHING_FROM_PATH,
};

const manifest: Format = {
  schemas: [manifestSchema],
  name: {
    banned: /[\s@:/\\\0-\x1F\x7F-\x9F\u200B-\u200F\u202A-\u202E\u2060-\u206F]/,
    allowed: 'lower-case letters, digits and hyphens',
  },
  outcomes: {
    [`unknown ${anyOf(ENTRY_ONLY_KEYS)}`]: {
      ...outcome('nothing', 'ignore it here, and older releases refuse the plugin', 'likely'),
      mayBeStyle: true,
      help: 'Move it to the marketplace entry.',
    },
    ...UNKNOWN_KEYS,
    [`${MISMATCH} @metadata|@experimental !@userConfig`]: outcome('nothing', 'cannot use it', 'likely'),
    [`${MISMATCH} @author|@repository|@keywords|@homepage|@description !@userConfig`]: outcome(
      'nothing',
      'ignore the field, and older releases refuse the plugin',
      'likely',
    ),
    [`${MISMATCH}|syntax|name`]: REFUSES_PLUGIN,
    // A new name would break every install of a plugin that is already published.
    'vendor-name published': possible(FAILS_VALIDATION),
    'vendor-name': FAILS_VALIDATION,
    'not-kebab-case published': possible(IS_NOT_SYNCED),
    'not-kebab-case': IS_NOT_SYNCED,
    ...PATHS,
  },
};

const entry: Format = {
  schemas: [manifestSchema, entrySchema],
  alsoKnown: ENTRY_ONLY_KEYS,
  name: PLUGIN_ID,
  outcomes: {
    ...UNKNOWN_KEYS,
    [`${MISMATCH}|name`]: CANNOT_INSTALL,
    'source remote|leaves|absent|file': CANNOT_INSTALL,
    'source bare !rooted': CANNOT_INSTALL,
    duplicate: outcome('nothing', 'install only one of the two'),
    'other-name only-entry advertised': possible(HAS_TWO_NAMES),
    'other-name only-entry': HAS_TWO_NAMES,
    'other-version': outcome('nothing', 'go by plugin.json', 'may-be-meant'),
    'not-strict': outcome('plugin', 'install the plugin, but it does not load'),
    'hooks-path': outcome('item', 'load no hooks from it', 'likely'),
    ...PATHS,
  },
};

const hooks: Format = {
  member: eventSchema,
  hooks: { events: EVENTS, inline: 'bare', timeoutUnit: 'seconds', rootVariables: ['CLAUDE_PLUGIN_ROOT'] },
  apart: 'give each host a hooks file of its own, and name it under "hooks" in its manifest',
  outcomes: {
    'syntax !in-settings': LOSES_HOOKS,
    'unwrapped|wrapped-twice': LOSES_HOOKS,
    'no-hooks !in-settings !has-modules': LOSES_HOOKS,
    [`${MISMATCH}|not-a-map in-frontmatter`]: outcome('item', 'cannot use this hook'),
    [`${MISMATCH} !in-plugin ${anyOf(GUARD_EVENTS)}`]: LOSES_HOOKS,
    [`${MISMATCH} ${anyOf(GUARD_EVENTS)}`]: REFUSES_PLUGIN,
    [MISMATCH]: DROPS_HOOK,
    'not-a-map in-plugin': REFUSES_PLUGIN,
    'not-a-map': LOSES_HOOKS,
    'event miscased !read-by-other': { ...DROPS_EVENT, certainty: undefined },
    event: DROPS_EVENT,
    'bad-pattern !takes-none': outcome('nothing', 'do not run the hook'),
    'long-timeout': outcome('nothing', 'wait that long for a stuck hook', 'likely'),
  },
};

const servers: Format = {
  member: serverSchema,
  outcomes: {
    'syntax|unwrapped|not-a-map': LOSES_SERVERS,
    [MISMATCH]: outcome('item', 'drop the server'),
    'reserved !in-plugin': outcome('nothing', 'use it for a server of its own', 'likely'),
  },
};

const agent: Format = {
  frontmatter: 'as-skills',
  schemas: [agentSchema],
  required: ['name', 'description'],
  name: { banned: /:|^-/, allowed: 'lower-case letters and hyphens' },
  outcomes: {
    'required @name in-plugin listed-unnamed': possible(NEEDS_PLUGIN),
    'required|name @name in-plugin': mayBeStyle(NEEDS_PLUGIN),
    'required in-plugin': outcome(
      'nothing',
      'give it a stock description, so the model cannot tell when to use it',
      'likely',
    ),
    // What is opened by its path may never have been meant to load as an agent.
    'required opened': mayBeMeant(VANISHES),
    'required|name': VANISHES,
    'invalid @color': possible(CANNOT_USE),
    // An ignored value leaves the feature off, which is what was asked for.
    'invalid @memory|@isolation =none|=false': possible(CANNOT_USE),
    invalid: CANNOT_USE,
  },
};

const rule: Format = {
  frontmatter: 'as-skills',
  scopeKeys: ['paths'],
  outcomes: { 'scope|unreadable scoped': ALWAYS_LOADS, 'misnamed !mentioned': mayBeMeant(SKIPS_FILE) },
};

const command: Format = { frontmatter: 'as-skills', outcomes: { misnamed: SKIPS_FILE } };
const outputStyle: Format = { frontmatter: 'as-skills', outcomes: {} };
const settings: Format = { outcomes: { syntax: outcome('file', 'apply none of its settings') } };

const COMMAND_FILES = { takes: MARKDOWN_FILES, mistaken: [/\.(?:markdown|mdx)$/, '.md'] } as const;
const SETTINGS_FILES = ['.claude/settings.json', '.claude/settings.local.json'];

export const claudeCodeFormats: Formats = {
  manifests: ['.claude-plugin/plugin.json'],
  own: ['.claude-plugin', '.claude', '.mcp.json'],
  plugin: {
    manifest,
    pathFields: ['skills', 'commands', 'agents', 'outputStyles', 'workflows', 'hooks', 'mcpServers', 'lspServers'],
    entryFields: 'add',
    skills: { field: 'adds', depth: 1, atRoot: true },
    parts: [
      { role: 'agent', format: agent, at: ['agents'], takes: MARKDOWN_FILES, field: 'agents', replaces: true },
      { role: 'command', format: command, at: ['commands'], ...COMMAND_FILES, field: 'commands', replaces: true },
      {
        role: 'output-style',
        format: outputStyle,
        at: ['output-styles'],
        takes: MARKDOWN_FILES,
        field: 'outputStyles',
        replaces: true,
      },
      { role: 'hooks', format: hooks, at: ['hooks/hooks.json'], field: 'hooks' },
      { role: 'mcp', format: servers, at: ['.mcp.json'], field: 'mcpServers' },
    ],
  },
  marketplace: {
    paths: ['.claude-plugin/marketplace.json'],
    pluginRoot: 'bare',
    entry,
    file: {
      schemas: [marketplaceSchema],
      name: PLUGIN_ID,
      outcomes: {
        ...UNKNOWN_KEYS,
        [`${MISMATCH} @plugins !top`]: outcome('item', 'cannot install this plugin'),
        [`${MISMATCH}|syntax|name|vendor-name`]: REFUSES_MARKETPLACE,
      },
    },
  },
  project: [
    { role: 'agent', format: agent, at: ['.claude/agents'], takes: MARKDOWN_FILES },
    { role: 'command', format: command, at: ['.claude/commands'], ...COMMAND_FILES },
    { role: 'output-style', format: outputStyle, at: ['.claude/output-styles'], takes: MARKDOWN_FILES },
    { role: 'rule', format: rule, at: ['.claude/rules'], takes: MARKDOWN_FILES, mistaken: [/\.(?:mdc|txt)$/, '.md'] },
    { role: 'settings', format: settings, at: SETTINGS_FILES },
    { role: 'hooks', format: hooks, at: SETTINGS_FILES, traits: ['in-settings'] },
    { role: 'mcp', format: servers, at: ['.mcp.json'] },
  ],
};

/** The hooks in the frontmatter of a skill, command or agent. */
export const FRONTMATTER_HOOKS: Format = { ...hooks, frontmatter: 'as-skills' };
