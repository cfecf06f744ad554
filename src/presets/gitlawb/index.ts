import { type Preset, SEMVER, setAll, TEXT, TEXTS } from '../preset.js';
import { bodyLength, versionBump } from './content.js';
import { location, revoked, trust } from './registry.js';

const CATEGORIES =
  'code-review security debugging testing refactor release provider ci database frontend docs migration general';

const properties = {
  trust: { enum: ['official', 'verified', 'community', 'deprecated'] },
  version: SEMVER,
  title: TEXT,
  tags: TEXTS,
  author: TEXT,
  compatibility: { type: 'object' },
  tools_required: {
    type: 'array',
    items: { type: 'string', pattern: '^[A-Za-z][A-Za-z0-9_-]*$', expects: 'the name of a tool' },
  },
  min_openclaude_version: SEMVER,
  category: { enum: CATEGORIES.split(' ') },
};

export const gitlawb: Preset = {
  name: 'gitlawb',
  summary:
    "The Gitlawb registry's policy: trust, version and an OSI licence in the frontmatter, a description within 200 characters, two required sections, three allowed files within 64 KiB, and security findings and HTML comments as errors on every line.",
  fields: Object.keys(properties),
  ownRules: [location, trust, revoked, bodyLength, versionBump],
  rules: {
    'description.length': { maxCharacters: 200 },
    'structure.field-types': { skip: ['compatibility'] },
    'policy.frontmatter': { schema: { required: ['trust', 'version'], properties } },
    'policy.license': { osiOnly: true },
    'policy.files': { allow: ['README.md', '.skill-meta.json'], maxBytes: 64 * 1024 },
    'policy.sections': { require: [{ heading: '## Use this skill when' }, { heading: '## Procedure' }] },
    'policy.pattern': { forbid: [{ pattern: '<!--', message: 'The registry allows no HTML comment, even in code.' }] },
    'security.hidden-instructions': 'error',
    ...setAll(
      `security.hidden-unicode security.prompt-injection security.encoded-exec security.remote-exec
       security.credential-access security.exfiltration security.confirmation-bypass`,
      { severity: 'error', everywhere: true },
    ),
  },
};
