import { claudeCodeFormats } from '../formats/claude-code.js';
import type { Host } from '../host.js';
import { CUT_BY_YAML, NEVER_FOUND, NO_FRONTMATTER } from './common.js';

const SKILLS_PAGE = 'https://code.claude.com/docs/en/skills';

export const claudeCode: Host = {
  id: 'claude-code',
  name: 'Claude Code',
  version: '2.1.353',
  measuredOn: '2026-12-20',
  projectFolders: ['.claude'],
  formats: claudeCodeFormats,
  effects: {
    refuses: {
      ...NEVER_FOUND,
      'nested-folder !listed': 'nested',
      'synced-folder !in-plugin': 'name-synced',
    },
    loses: {
      ...NO_FRONTMATTER,
      'utf-16': 'utf16',
      'utf-32': 'utf32',
      'bom repeated': 'bom-twice',
      'open-indented': 'indent-open',
      'open-tagged': 'open-yaml',
      unclosed: 'unclosed-rule',
      'not-a-map': 'not-a-map',
      'dashes starts-quoted': 'desc-dashes-quoted',
      'invalid crlf starts-like-yaml @description': 'bracket-crlf',
    },
    misreads: {
      ...CUT_BY_YAML,
      empty: 'empty-fm',
      'not-utf-8 in-description': 'latin1-desc',
      'tag @description': 'desc-bang',
      'text-after-header @description': 'desc-gt-inline',
      'dashes @description': 'desc-dashes',
      'invalid crlf has-hash @description': 'colon-hash-crlf',
      'dashes before-description': 'dashes-first',
      'description-missing': 'desc-missing',
      'description-not-text !scalar': 'desc-list',
      'description-over-listing': 'desc-1537',
      'angle-brackets': 'desc-tags',
    },
    drops: {
      dashes: 'dashes-other',
      'hash !@compatibility': SKILLS_PAGE,
      'anchor !@compatibility': SKILLS_PAGE,
      'tools-not-text map': 'tools-map',
      'flag-not-boolean junk': 'bool-junk',
    },
  },
  // The second attempt quotes top-level lines that hold a special character, and turns tabs into spaces.
  yaml: {
    rejects: { 'invalid !duplicate-key !control-character': 'desc-quote' },
    failure: 'loses',
    mends: {
      'has-special !wrapped !nested !multi-line': 'desc-colon',
      'tab-indent': 'tab-indent',
    },
    breaks: { 'has-special multi-line !wrapped !nested': 'hint-two-folded' },
    garbles: { 'comment @description': 'comment-hint' },
    restores: { 'hash !crlf': 'hash-hint', 'anchor !crlf': 'amp-hint', 'tag !crlf': 'bang-hint' },
  },
};
