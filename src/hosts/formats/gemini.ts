import type { Format, Formats } from '../format.js';
import { GEMINI_MANIFEST, words } from '../names.js';
import agentSchema from '../schemas/gemini/agent.schema.yml';
import commandSchema from '../schemas/gemini/command.schema.yml';
import eventSchema from '../schemas/gemini/event.schema.yml';
import manifestSchema from '../schemas/gemini/manifest.schema.yml';
import {
  DROPS_AGENT,
  DROPS_COMMAND,
  DROPS_EVENT,
  DROPS_HOOK,
  LOSES_HOOKS,
  likely,
  MARKDOWN_FILES,
  MISMATCH,
  mayBeMeant,
  NO_FIELDS,
  outcome,
  SERVERS,
  SKIPS_FILE,
} from './common.js';

const manifest: Format = {
  schemas: [manifestSchema],
  name: { banned: /[^A-Za-z\d-]/, allowed: 'letters, digits and "-"' },
  outcomes: {
    'invalid .mcpServers': outcome('item', 'load none of the servers'),
    [`${MISMATCH}|syntax|bom|name`]: outcome('plugin', 'refuse the whole extension'),
    'path leaves|absent': outcome('item', 'load no context from it'),
    'ignored-field': outcome('item', 'read only its fixed folders', 'likely'),
  },
};

const agent: Format = {
  frontmatter: 'strict',
  schemas: [agentSchema],
  required: ['name', 'description'],
  name: { banned: /[^a-z\d_-]/, allowed: 'lower-case letters, digits, "_" and "-"' },
  apart: 'keep agents/ for Gemini CLI, and list the other copy under "agents" in the other manifest',
  outcomes: {
    // Beside another host's agents, it may be a document that they share.
    'no-frontmatter shared': likely(DROPS_AGENT),
    'unindented-quoted': null,
    [`invalid|unknown|required|name|${NO_FIELDS}`]: DROPS_AGENT,
    'misnamed !read-by-other': mayBeMeant(SKIPS_FILE),
  },
};

const command: Format = {
  schemas: [commandSchema],
  outcomes: { [`${MISMATCH}|syntax|bom`]: DROPS_COMMAND, 'misnamed !read-by-other !mentioned': likely(SKIPS_FILE) },
};

const NEVER_MATCHES = outcome('nothing', 'compare the whole text, so the hook never runs', 'likely');

const hooks: Format = {
  member: eventSchema,
  hooks: {
    events: words(`BeforeTool AfterTool BeforeAgent AfterAgent BeforeModel AfterModel BeforeToolSelection SessionStart
      SessionEnd PreCompress Notification`),
    inline: 'bare',
    timeoutUnit: 'milliseconds',
    rootVariables: ['extensionPath'],
  },
  apart: 'keep hooks/hooks.json for Gemini CLI, and name another file under "hooks" in the other manifest',
  outcomes: {
    'syntax|bom|no-hooks in-settings': null,
    'syntax|bom|unwrapped|no-hooks|not-a-map|wrapped-twice': LOSES_HOOKS,
    [`${MISMATCH} shared`]: mayBeMeant(DROPS_HOOK),
    [MISMATCH]: DROPS_HOOK,
    'event in-settings =enabled|=disabled|=notifications': null,
    event: DROPS_EVENT,
    // A hook that never runs cannot fail.
    'root-variable several-sources': null,
    'several-sources shared': { ...NEVER_MATCHES, certainty: 'possible' },
    'several-sources': NEVER_MATCHES,
    'short-timeout': outcome('nothing', 'stop the hook that soon', 'likely'),
    'root-variable': outcome('nothing', 'do not set it, so the hook fails', 'likely'),
  },
};

const AGENT_FILES = { takes: /^[^_/][^/]*\.md$/, mistaken: [/^[^_][^/]*\/.*\.md$/, '.md'] } as const;
const COMMAND_FILES = { takes: /\.toml$/, mistaken: [MARKDOWN_FILES, '.toml'] } as const;
const SETTINGS = { at: ['.gemini/settings.json'], traits: ['in-settings'] };

export const geminiFormats: Formats = {
  manifests: [GEMINI_MANIFEST],
  own: [GEMINI_MANIFEST, '.gemini'],
  plugin: {
    manifest,
    pathFields: ['contextFileName'],
    instructionsField: 'contextFileName',
    hasSeparatorVariable: true,
    entryFields: 'ignored',
    skills: { field: 'ignored', depth: 1 },
    parts: [
      { role: 'agent', format: agent, at: ['agents'], ...AGENT_FILES },
      { role: 'command', format: command, at: ['commands'], ...COMMAND_FILES },
      { role: 'hooks', format: hooks, at: ['hooks/hooks.json'] },
      {
        role: 'mcp',
        format: { outcomes: { 'moved !read-by-other': likely(SKIPS_FILE) } },
        at: [],
        field: 'mcpServers',
        isInlineOnly: true,
        formerly: ['.mcp.json'],
      },
    ],
  },
  project: [
    { role: 'agent', format: { ...agent, apart: undefined }, at: ['.gemini/agents'], ...AGENT_FILES },
    { role: 'command', format: command, at: ['.gemini/commands'], ...COMMAND_FILES },
    { role: 'hooks', format: hooks, ...SETTINGS },
    { role: 'mcp', format: SERVERS, ...SETTINGS },
  ],
};
