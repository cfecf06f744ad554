import { codexFormats } from '../formats/codex.js';
import type { Host } from '../host.js';
import { CUT_BY_YAML, NEVER_FOUND, NO_FRONTMATTER } from './common.js';

export const codex: Host = {
  id: 'codex',
  name: 'Codex',
  version: '0.177.3',
  measuredOn: '2026-12-20',
  projectFolders: ['.agents', '.codex'],
  formats: codexFormats,
  effects: {
    refuses: {
      ...NEVER_FOUND,
      ...NO_FRONTMATTER,
      'nested-folder hidden': 'hidden-dir',
      'nested-folder deeper-than-6': 'nested-seven',
      'linked-file': 'linked-file',
      bom: 'bom',
      'utf-16': 'utf16',
      'utf-32': 'utf32',
      'not-utf-8': 'latin1-body',
      'open-tagged': 'open-yaml',
      'close-long': 'close-four',
      'close-glued': 'close-glued',
      unclosed: 'unclosed-rule',
      empty: 'empty-fm',
      'not-a-map': 'not-a-map',
      'name-not-text !scalar': 'name-list',
      'name-too-long': 'name-65',
      'description-missing': 'desc-missing',
      'description-not-text !scalar': 'desc-list',
      'hash whole @description': 'desc-all-hash',
      'tab-line': 'tab-line',
      'metadata-not-map': 'meta-string',
      'short-description-not-text': 'short-list',
    },
    misreads: {
      ...CUT_BY_YAML,
      'tag @description': 'desc-bang',
      'dashes own-line @description': 'desc-dashes-block',
      'colon has-hash @description': 'colon-hash',
      'over-8000-bytes': 'https://github.com/openai/codex/blob/main/codex-rs/ext/skills/src/render.rs',
    },
  },
  // The second attempt quotes one-line values that hold ": " or start with a bracket, "@" or a backtick.
  yaml: {
    rejects: {
      'invalid !duplicate-key !unindented-quoted': 'desc-quote',
      'duplicate-key @name': 'dup-name-key',
      'duplicate-key @description': 'dup-desc',
      'duplicate-key @metadata': 'dup-metadata',
    },
    failure: 'refuses',
    mends: {
      'has-colon !starts-quoted !multi-line !text-after-header': 'desc-colon',
      'starts-bracket !multi-line !item': 'desc-bracket',
      'starts-reserved !multi-line !item': 'desc-at',
    },
  },
};
