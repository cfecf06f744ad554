import type { Host } from '../host.js';
import { CUT_BY_YAML, NEVER_FOUND, NO_FRONTMATTER } from './common.js';

export const skillsCli: Host = {
  id: 'skills-cli',
  name: 'the skills installer',
  version: '1.7.4',
  measuredOn: '2026-12-20',
  projectFolders: [],
  formats: { manifests: [], own: [], project: [] },
  effects: {
    refuses: {
      ...NEVER_FOUND,
      ...NO_FRONTMATTER,
      'nested-folder deeper-than-3 !listed': 'nested-deep',
      'nested-folder in-skill !listed': 'in-skill',
      'linked-folder': 'linked-folder',
      'utf-16': 'utf16',
      'utf-32': 'utf32',
      'bom repeated': 'bom-twice',
      'open-indented': 'indent-open',
      'open-space': 'open-space',
      'open-tagged': 'open-yaml',
      'close-indented': 'close-indented',
      'close-glued': 'close-glued',
      unclosed: 'unclosed-rule',
      empty: 'empty-fm',
      'not-a-map': 'not-a-map',
      'name-missing': 'name-missing',
      'name-not-text': 'name-numeric',
      'description-missing !spaces': 'desc-missing',
      'description-not-text': 'desc-number',
      'hash whole @description': 'desc-all-hash',
      internal: 'meta-internal',
    },
    misreads: {
      ...CUT_BY_YAML,
      'description-missing': 'desc-spaces',
      'not-utf-8 in-description': 'latin1-desc',
      'tag @description': 'desc-bang',
    },
  },
  yaml: { rejects: { 'invalid !control-character': 'desc-colon' }, failure: 'refuses' },
};
