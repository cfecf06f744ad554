import { opencodeFormats } from '../formats/opencode.js';
import type { Host } from '../host.js';
import { CUT_BY_YAML, NEVER_FOUND, NO_FRONTMATTER } from './common.js';

export const opencode: Host = {
  id: 'opencode',
  name: 'OpenCode',
  version: '1.19.5',
  measuredOn: '2026-12-20',
  projectFolders: ['.agents', '.opencode'],
  formats: opencodeFormats,
  effects: {
    refuses: {
      ...NEVER_FOUND,
      ...NO_FRONTMATTER,
      'utf-16': 'utf16',
      'utf-32': 'utf32',
      'bom repeated': 'bom-twice',
      'open-indented': 'indent-open',
      'open-tagged !yaml': 'open-toml',
      'close-indented': 'close-indented',
      'close-glued': 'close-glued',
      unclosed: 'unclosed-rule',
      empty: 'empty-fm',
      'not-a-map': 'not-a-map',
      'name-missing !blank': 'name-missing',
      'name-not-text': 'name-numeric',
      'description-missing null': 'desc-null',
      'description-not-text': 'desc-number',
      'hash whole @description': 'desc-all-hash',
    },
    misreads: {
      ...CUT_BY_YAML,
      'not-utf-8 in-description': 'latin1-desc',
      'description-missing': 'desc-missing',
      'quoted-start has-colon @description': 'quote-colon',
    },
  },
  // The second attempt turns top-level values that hold a colon into block text.
  yaml: {
    rejects: { 'invalid !tab-indent !unindented-quoted': 'desc-quote', tag: 'desc-bang' },
    failure: 'refuses',
    mends: { 'any-colon !nested !wrapped !starts-bracket !unindented': 'desc-colon' },
    breaks: { 'open-space': 'mix-30' },
    restores: { 'hash any-colon': 'hash-colon-other' },
  },
};
