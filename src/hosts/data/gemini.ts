import { geminiFormats } from '../formats/gemini.js';
import type { Host } from '../host.js';
import { CUT_BY_YAML, NEVER_FOUND, NO_FRONTMATTER } from './common.js';

export const gemini: Host = {
  id: 'gemini',
  name: 'Gemini CLI',
  version: '0.72.0',
  measuredOn: '2026-12-20',
  projectFolders: ['.agents', '.gemini'],
  formats: geminiFormats,
  effects: {
    refuses: {
      ...NEVER_FOUND,
      ...NO_FRONTMATTER,
      'nested-folder': 'nested',
      'open-indented': 'indent-open',
      'open-tagged': 'open-yaml',
      'close-long': 'close-four',
      'close-indented': 'close-indented',
      'close-glued': 'close-glued',
      empty: 'empty-fm',
      'not-a-map': 'not-a-map',
      'name-missing absent': 'name-missing',
      'description-missing absent': 'desc-missing',
    },
    misreads: {
      ...CUT_BY_YAML,
      'not-utf-8 in-description': 'latin1-desc',
      'text-after-header @description': 'desc-gt-inline',
      'description-missing !key-case': 'desc-empty',
      'description-not-text list !starts-bracket': 'desc-list',
    },
  },
  // The second attempt scans the lines for the two keys, and takes their text as it stands.
  yaml: {
    rejects: {
      'invalid !unindented-quoted': 'desc-quote',
      tag: 'desc-bang',
      'hash whole @description': 'desc-all-hash',
      'name-not-text': 'name-numeric',
      'name-missing !blank': 'key-case',
      'description-not-text': 'desc-number',
      'description-missing !blank': 'key-case',
    },
    failure: 'refuses',
    mends: { '': 'desc-quote' },
    garbles: {
      'escapes @description': 'escapes-hint',
      'blank-line @description': 'paragraphs-hint',
      'comment @description': 'comment-hint',
    },
    restores: { hash: 'hash-hint', anchor: 'amp-hint' },
  },
};
