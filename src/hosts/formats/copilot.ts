import type { Format, Formats, Outcomes } from '../format.js';
import { words } from '../names.js';
import agentSchema from '../schemas/copilot/agent.schema.yml';
import entrySchema from '../schemas/copilot/entry.schema.yml';
import eventSchema from '../schemas/copilot/event.schema.yml';
import hooksSchema from '../schemas/copilot/hooks.schema.yml';
import manifestSchema from '../schemas/copilot/manifest.schema.yml';
import marketplaceSchema from '../schemas/copilot/marketplace.schema.yml';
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
  NO_FIELDS,
  outcome,
  portableFormat,
  REFUSES_MARKETPLACE,
  SERVERS,
  SKIPS_FILE,
} from './common.js';

const NAME = { banned: /[^A-Za-z\d.-]/, allowed: 'letters, digits, "-" and "."' };
const MOVED: Outcomes = { moved: mayBeMeant(SKIPS_FILE) };
const SKILLS: Outcomes = { 'skill-left-out': outcome('item', 'do not load it', 'may-be-meant') };
const BAD_AGENT = `${MISMATCH}|required|${NO_FIELDS}`;

const manifest: Format = {
  schemas: [manifestSchema],
  outcomes: {
    'syntax|bom': outcome('nothing', 'ignore the manifest, and a direct install fails'),
    invalid: LOADS_NOTHING_FROM_PATH,
    'path glob': LOADS_NOTHING_FROM_PATH,
    ...BROKEN_PATHS,
    ...SKILLS,
  },
};

const entry: Format = {
  schemas: [entrySchema],
  name: NAME,
  apart: 'give Copilot a marketplace of its own in .github/plugin/marketplace.json',
  outcomes: {
    [`${MISMATCH}|name|duplicate`]: REFUSES_MARKETPLACE,
    'source absent|file': CANNOT_INSTALL,
    'ignored-field': outcome('item', 'ignore it on an entry', 'may-be-meant'),
  },
};

const agent: Format = {
  frontmatter: 'strict',
  schemas: [agentSchema],
  required: ['description'],
  outcomes: {
    'unindented-quoted': null,
    // Editors read a project's agents too, and forgive more. A file without frontmatter may be no agent at all.
    [`${BAD_AGENT} in-plugin !no-frontmatter`]: DROPS_AGENT,
    [BAD_AGENT]: likely(DROPS_AGENT),
    'misnamed read-by-other': mayBeMeant(SKIPS_FILE),
    ...MOVED,
  },
};

const hooks: Format = {
  schemas: [hooksSchema],
  member: eventSchema,
  hooks: {
    events:
      words(`sessionStart sessionEnd userPromptSubmitted userPromptTransformed preToolUse preMcpToolCall postToolUse
      postToolUseFailure permissionRequest agentStop subagentStart subagentStop preCompact notification errorOccurred
      postResult prePRDescription SessionStart SessionEnd UserPromptSubmit PreToolUse PostToolUse PostToolUseFailure
      PermissionRequest Stop SubagentStart SubagentStop PreCompact Notification ErrorOccurred`),
    inline: 'bare',
    timeoutUnit: 'seconds',
    rootVariables: ['PLUGIN_ROOT', 'COPILOT_PLUGIN_ROOT', 'CLAUDE_PLUGIN_ROOT'],
  },
  apart: 'name a hooks file for Copilot alone under "hooks" in .github/plugin/plugin.json',
  outcomes: {
    'syntax|bom|unwrapped|not-a-map|wrapped-twice': LOSES_HOOKS,
    'invalid top': LOSES_HOOKS,
    'invalid .matcher blank in-plugin @PreToolUse|@PostToolUse|@PermissionRequest|@PreCompact|@Notification|@SubagentStart':
      LOSES_HOOKS,
    'invalid .matcher blank !@PreToolUse': null,
    'handler =prompt @sessionStart|@SessionStart in-plugin': mayBeMeant(DROPS_HOOK),
    'handler =prompt @sessionStart|@SessionStart': null,
    [`${MISMATCH} in-plugin`]: LOSES_HOOKS,
    'handler =prompt in-plugin': LOSES_HOOKS,
    [MISMATCH]: DROPS_HOOK,
    'handler =prompt': DROPS_HOOK,
    'bad-pattern': DROPS_HOOK,
    event: DROPS_EVENT,
    'long-timeout': outcome('nothing', 'wait that long for a stuck hook', 'likely'),
    ...MOVED,
  },
};

/** It reads a command as a skill, although one without frontmatter loads too. */
const command: Format = {
  frontmatter: 'as-skills',
  outcomes: {
    'no-frontmatter|empty': null,
    'unreadable|refused-value': DROPS_COMMAND,
    'like-skill': { ...outcome('file', 'load the skill instead'), isAccepted: true },
    'misnamed read-by-other': mayBeMeant(SKIPS_FILE),
    ...MOVED,
  },
};

const TOP_FILES = { takes: /^[^/]+\.md$/, mistaken: [MARKDOWN_FILES, '.md'] } as const;

const instructions: Format = {
  frontmatter: 'strict',
  scopeKeys: ['applyTo', 'paths'],
  outcomes: {
    'scope|not-first scoped': outcome('nothing', 'load the file without its scope', 'likely'),
    // Instruction files link to plain documents beside them.
    'misnamed !mentioned': likely(SKIPS_FILE),
  },
};

export const copilotFormats: Formats = {
  manifests: ['.plugin/plugin.json', 'plugin.json', '.github/plugin/plugin.json', '.claude-plugin/plugin.json'],
  own: ['.plugin', '.github/plugin', '.github/agents', '.github/instructions', '.github/hooks', 'com.github.copilot'],
  plugin: {
    manifest,
    pathFields: ['skills', 'agents', 'commands', 'hooks', 'mcpServers'],
    entryFields: 'ignored',
    skills: { field: 'replaces', depth: 6, atRoot: true, stopsAtSkill: true, onePerName: true },
    takesEmptyLists: true,
    parts: [
      { role: 'agent', format: agent, at: ['agents'], ...TOP_FILES, field: 'agents', replaces: true },
      { role: 'command', format: command, at: ['commands'], ...TOP_FILES, field: 'commands', replaces: true },
      {
        role: 'hooks',
        format: hooks,
        at: ['hooks.json', 'hooks/hooks.json'],
        field: 'hooks',
        replaces: true,
        isSingle: true,
      },
      { role: 'mcp', format: SERVERS, at: ['.mcp.json'], field: 'mcpServers' },
    ],
  },
  portable: {
    manifest: portableFormat(SKILLS),
    pathFields: [],
    entryFields: 'ignored',
    skills: { field: 'ignored', depth: 6, stopsAtSkill: true, onePerName: true },
    parts: [
      { role: 'agent', format: agent, at: ['com.github.copilot/agents'], ...TOP_FILES, formerly: ['agents'] },
      {
        role: 'command',
        format: command,
        at: ['com.github.copilot/commands'],
        ...TOP_FILES,
        formerly: ['commands'],
      },
      {
        role: 'hooks',
        format: hooks,
        at: ['com.github.copilot/hooks/hooks.json'],
        formerly: ['hooks/hooks.json', 'hooks.json'],
      },
      { role: 'mcp', format: SERVERS, at: ['mcp.json'] },
    ],
  },
  marketplace: {
    paths: [
      'marketplace.json',
      '.plugin/marketplace.json',
      '.github/plugin/marketplace.json',
      '.claude-plugin/marketplace.json',
    ],
    pluginRoot: 'all',
    entry,
    file: {
      schemas: [marketplaceSchema],
      name: NAME,
      outcomes: { [`${MISMATCH}|syntax|bom|name`]: REFUSES_MARKETPLACE },
    },
  },
  project: [
    { role: 'agent', format: agent, at: ['.github/agents', '.claude/agents'], takes: MARKDOWN_FILES },
    {
      role: 'rule',
      format: instructions,
      at: ['.github/instructions'],
      takes: /\.instructions\.md$/,
      mistaken: [MARKDOWN_FILES, '.instructions.md'],
    },
    { role: 'rule', format: instructions, at: ['.claude/rules'], takes: MARKDOWN_FILES },
    { role: 'hooks', format: hooks, at: ['.github/hooks'], takes: /^[^/]+\.json$/ },
  ],
};
