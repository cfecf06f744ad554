import type { Format, Formats, Outcomes } from '../format.js';
import { words } from '../names.js';
import agentSchema from '../schemas/codex/agent.schema.yml';
import entrySchema from '../schemas/codex/entry.schema.yml';
import eventSchema from '../schemas/codex/event.schema.yml';
import hooksSchema from '../schemas/codex/hooks.schema.yml';
import manifestSchema from '../schemas/codex/manifest.schema.yml';
import marketplaceSchema from '../schemas/codex/marketplace.schema.yml';
import { CODEX_CONFIG_KEYS } from './codex-config.js';
import {
  BROKEN_PATHS,
  CANNOT_INSTALL,
  DROPS_AGENT,
  DROPS_COMMAND,
  DROPS_EVENT,
  DROPS_HOOK,
  LOADS_NOTHING_FROM_PATH,
  LOSES_HOOKS,
  likely,
  MARKDOWN_FILES,
  MISMATCH,
  mayBeMeant,
  mayBeStyle,
  outcome,
  portableFormat,
  possible,
  REFUSES_MARKETPLACE,
  SERVERS,
  SKIPS_FILE,
} from './common.js';

const DROPS_ENTRY = outcome('plugin', 'leave the plugin out of the marketplace');

const SKILLS: Outcomes = {
  'linked-skill': outcome('item', 'leave links behind on install, so those skills are missing'),
  'skill-left-out': mayBeStyle(outcome('item', 'do not load it', 'may-be-meant')),
};

const PATHS: Outcomes = {
  'path bare|root|leaves': outcome('nothing', 'ignore the path', 'likely'),
  'path @interface': null,
  'path glob': LOADS_NOTHING_FROM_PATH,
  ...BROKEN_PATHS,
};

const manifest: Format = {
  schemas: [manifestSchema],
  name: { banned: /[^\w.-]/, allowed: 'letters, digits, ".", "_" and "-"' },
  outcomes: {
    'missing .name': outcome('nothing', 'put the version in front of its skills instead', 'likely'),
    'invalid @defaultPrompt': outcome('nothing', 'drop the rest', 'likely'),
    'invalid @skills|@mcpServers|@hooks': outcome('nothing', 'ignore the field', 'likely'),
    [`${MISMATCH}|syntax|bom|name`]: CANNOT_INSTALL,
    ...PATHS,
    ...SKILLS,
  },
};

const entry: Format = {
  schemas: [entrySchema],
  name: manifest.name,
  apart: 'give Codex a marketplace of its own in .agents/plugins/marketplace.json',
  outcomes: {
    'missing top': REFUSES_MARKETPLACE,
    [`${MISMATCH} @source`]: DROPS_ENTRY,
    [MISMATCH]: REFUSES_MARKETPLACE,
    name: CANNOT_INSTALL,
    'source remote|leaves': DROPS_ENTRY,
    'source bare !in-.cursor-plugin': DROPS_ENTRY,
    'source absent|file': CANNOT_INSTALL,
    // A second entry for one folder is a selection for Claude Code, and Codex installs the first.
    'other-name second-entry': possible(CANNOT_INSTALL),
    'other-name|unnamed': CANNOT_INSTALL,
    'no-manifest bare-entry': CANNOT_INSTALL,
    unavailable: { ...CANNOT_INSTALL, isAccepted: true },
    ...SKILLS,
  },
};

const hooks: Format = {
  schemas: [hooksSchema],
  member: eventSchema,
  hooks: {
    events: words(`PreToolUse PostToolUse PermissionRequest PreCompact PostCompact SessionStart SessionEnd
      UserPromptSubmit SubagentStart SubagentStop Stop Interrupt PreModelRequest PostModelRequest`),
    inline: 'wrapped',
    timeoutUnit: 'seconds',
    rootVariables: ['PLUGIN_ROOT', 'CLAUDE_PLUGIN_ROOT'],
  },
  apart: 'name a hooks file for Codex alone under "hooks" in .codex-plugin/plugin.json',
  outcomes: {
    'unwrapped inline': outcome('file', 'load none of these hooks'),
    'missing .hooks': DROPS_HOOK,
    [`${MISMATCH}|unknown|syntax|bom|unwrapped|not-a-map|wrapped-twice`]: LOSES_HOOKS,
    'event miscased !read-by-other': { ...DROPS_EVENT, certainty: undefined },
    // A shared file may hold events that only its other host has.
    'event read-by-other !miscased': possible(DROPS_EVENT),
    event: DROPS_EVENT,
    'handler =prompt|=agent': outcome('item', 'skip this hook', 'may-be-meant'),
    'handler-field .args': outcome('nothing', 'run the command without its arguments', 'likely'),
    'handler-field .if': mayBeStyle(
      outcome('nothing', 'ignore the condition, so the hook runs every time', 'may-be-meant'),
    ),
    // Its patterns are Rust's, which can start with flags such as (?i).
    'bad-pattern|lookaround !inline-flags': outcome('item', 'skip this hook'),
    'long-timeout': outcome('nothing', 'wait that long for a stuck hook', 'likely'),
    moved: outcome('file', 'do not read it', 'may-be-meant'),
  },
};

/** Codex turns a plain command into a skill. A plugin with a manifest for Codex knows that it gets no others. */
const command: Format = {
  frontmatter: 'as-skills',
  outcomes: {
    'not-plain named|borrowed': mayBeMeant(DROPS_COMMAND),
    'not-plain': { ...DROPS_COMMAND, isAccepted: true },
  },
};

const agent: Format = {
  schemas: [agentSchema],
  required: ['name', 'description', 'developer_instructions'],
  keys: ['name', 'description', 'nickname_candidates', ...CODEX_CONFIG_KEYS],
  outcomes: {
    'required declared': null,
    'unknown foreign|suggested': DROPS_AGENT,
    // A newer release may have the key.
    unknown: likely(DROPS_AGENT),
    'invalid|required|syntax': DROPS_AGENT,
    duplicate: outcome('file', 'drop one of the two'),
    misnamed: possible(SKIPS_FILE),
  },
};

export const codexFormats: Formats = {
  manifests: ['plugin.json', '.codex-plugin/plugin.json', '.claude-plugin/plugin.json', '.cursor-plugin/plugin.json'],
  needsSchemaAtRoot: true,
  own: ['.codex-plugin', '.agents/plugins', '.codex'],
  plugin: {
    manifest,
    pathFields: words(`skills hooks mcpServers apps interface/composerIcon interface/logo interface/logoDark
      interface/screenshots`),
    ignoresBarePaths: true,
    entryFields: 'stand-in',
    skills: { field: 'replaces', depth: 6, dropsLinks: true },
    parts: [
      { role: 'command', format: command, at: ['commands'], takes: MARKDOWN_FILES, field: 'commands', replaces: true },
      { role: 'hooks', format: hooks, at: ['hooks/hooks.json'], field: 'hooks', replaces: true },
      { role: 'mcp', format: SERVERS, at: ['.mcp.json'], field: 'mcpServers', replaces: true },
    ],
  },
  portable: {
    manifest: portableFormat({ ...PATHS, ...SKILLS }),
    pathFields: ['extensions/com.openai/hooks'],
    ignoresBarePaths: true,
    entryFields: 'ignored',
    skills: { field: 'ignored', depth: 1, dropsLinks: true },
    parts: [
      { role: 'hooks', format: hooks, at: [], field: 'extensions/com.openai/hooks', formerly: ['hooks/hooks.json'] },
      { role: 'mcp', format: SERVERS, at: ['mcp.json'] },
    ],
  },
  marketplace: {
    paths: ['.agents/plugins/marketplace.json', '.claude-plugin/marketplace.json', '.cursor-plugin/marketplace.json'],
    pluginRoot: 'none',
    entry,
    file: {
      schemas: [marketplaceSchema],
      name: { banned: /[^\w-]/, allowed: 'letters, digits, "_" and "-"', reserved: ['openai-curated'] },
      outcomes: { [`${MISMATCH}|syntax|bom|name|reserved`]: REFUSES_MARKETPLACE },
    },
  },
  project: [
    { role: 'agent', format: agent, at: ['.codex/agents'], takes: /\.toml$/, mistaken: [MARKDOWN_FILES, '.toml'] },
    { role: 'hooks', format: hooks, at: ['.codex/hooks.json'] },
    {
      role: 'hooks',
      format: { hooks: hooks.hooks, outcomes: {} },
      at: ['.codex/config.toml'],
      traits: ['in-settings'],
    },
    { role: 'mcp', format: SERVERS, at: ['.codex/config.toml'], key: 'mcp_servers', traits: ['in-settings'] },
  ],
};
