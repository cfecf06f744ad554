import type { Format, Formats } from '../format.js';
import { words } from '../names.js';
import agentSchema from '../schemas/opencode/agent.schema.yml';
import commandSchema from '../schemas/opencode/command.schema.yml';
import { MARKDOWN_FILES, outcome, SERVERS } from './common.js';

const COMMON = {
  // Frontmatter is optional, so only a flawed one loses anything.
  'no-frontmatter|empty': null,
  unreadable: outcome('item', 'load the file without its fields, and the frontmatter becomes prompt text'),
  invalid: outcome('plugin', 'stop at start-up, for everyone who opens this project'),
  'bare-model': outcome('item', 'take it for a provider, with no model', 'likely'),
};

const agent: Format = {
  frontmatter: 'as-skills',
  schemas: [agentSchema],
  keys: words(`name description mode model variant prompt temperature top_p steps maxSteps tools permission disable
    hidden color options`),
  apart: 'give OpenCode a copy of its own',
  outcomes: {
    ...COMMON,
    // Any other key may be an option of the model's provider.
    'unknown suggested|limiting': outcome('item', "pass it on to the model's provider, so it limits nothing", 'likely'),
  },
};

const command: Format = { frontmatter: 'as-skills', schemas: [commandSchema], apart: agent.apart, outcomes: COMMON };

export const opencodeFormats: Formats = {
  manifests: [],
  own: ['.opencode', 'opencode.json'],
  project: [
    { role: 'agent', format: agent, at: ['.opencode/agents', '.opencode/agent'], takes: MARKDOWN_FILES },
    { role: 'command', format: command, at: ['.opencode/commands', '.opencode/command'], takes: MARKDOWN_FILES },
    {
      role: 'mcp',
      format: SERVERS,
      at: ['opencode.json', '.opencode/opencode.json'],
      key: 'mcp',
      traits: ['in-settings'],
    },
  ],
};
