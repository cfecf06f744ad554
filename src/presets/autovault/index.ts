import { type Preset, TEXT, TEXTS } from '../preset.js';
import { capabilities, resources, secretValues, tools } from './rules.js';

const SLUG = { type: 'string', pattern: '^[a-z][a-z0-9-]*$', expects: 'a slug such as "claude-code"' };

const properties = {
  description: { minLength: 20 },
  agents: { type: 'array', minItems: 1, items: SLUG },
  tools_required: TEXTS,
  capabilities: {
    type: 'object',
    properties: { network: { type: 'boolean' }, filesystem: { enum: ['readonly', 'readwrite'] }, tools: TEXTS },
    additionalProperties: false,
  },
  'requires-secrets': {
    type: 'array',
    items: {
      type: 'object',
      required: ['name'],
      properties: { name: TEXT, description: TEXT, required: { type: 'boolean' } },
    },
  },
  resources: { type: 'array', items: { type: 'object', required: ['path'], properties: { path: TEXT } } },
  bin: {
    type: 'object',
    additionalProperties: { type: 'object', required: ['command'], properties: { command: TEXT } },
  },
};

export const autovault: Preset = {
  name: 'autovault',
  summary:
    "AutoVault's policy: a description of at least 20 characters, at least one entry in `agents`, and `capabilities`, tools, secrets and resources that are declared truthfully. Credential access is an error.",
  fields: [...Object.keys(properties), 'title', 'tags', 'category', 'when_not_to_use', 'risk_level'],
  ownRules: [capabilities, tools, resources, secretValues],
  rules: {
    'description.length': { minCharacters: 0 },
    'policy.frontmatter': { schema: { required: ['agents'], properties } },
    'security.credential-access': 'error',
  },
};
