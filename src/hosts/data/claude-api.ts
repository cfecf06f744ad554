import type { Host } from '../host.js';

const GUIDE = 'https://platform.claude.com/docs/en/build-with-claude/skills-guide';

/** Uploads to claude.ai and the Skills API. No upload was run, so this holds only what the documentation states. */
export const claudeApi: Host = {
  id: 'claude-api',
  name: 'the Claude API',
  version: 'documentation',
  projectFolders: [],
  formats: { manifests: [], own: [], project: [] },
  effects: {
    refuses: {
      'no-frontmatter': GUIDE,
      'name-missing': GUIDE,
      'name-too-long': GUIDE,
      'name-characters': GUIDE,
      'name-reserved': GUIDE,
      'description-missing': GUIDE,
      'description-over-1024-units over-1024-characters': GUIDE,
      'angle-brackets xml-tag': GUIDE,
      'key-outside-spec': 'https://code.claude.com/docs/en/skills',
    },
  },
  yaml: { rejects: {}, failure: 'refuses' },
};
