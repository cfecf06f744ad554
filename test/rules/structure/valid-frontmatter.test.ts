import rule from '../../../src/rules/structure/valid-frontmatter.js';
import { agent, at, cases, described, fields, files, plus, SKILL_PATH, skill, skillText } from '../../support/cases.js';

cases(rule, {
  'quotes a colon': {
    ...described('Use when«:» asked'),
    message: 'Copilot and the skills installer drop the skill',
    fixed: 'description: "Use when: asked"\n',
  },
  'keeps a comment outside the quotes': {
    ...described('Use when«:» asked  # note'),
    fixed: '"Use when: asked"  # note',
  },
  'keeps the lines of a value': { ...described('One.\n«Two.»'), fixed: 'description: "One.\n  Two."\n' },
  'finds text that is stranded below a map': fields('allowed-tools: Read\ngraph:\n  topics: [a]\n«Review it first.»'),
  'unwraps inner quotes': { ...described('"Say «"»go" now"'), fixed: `description: 'Say "go" now'` },
  'keeps quotes that are part of the text': {
    ...described('«"This"» or "that"'),
    fixed: `description: '"This" or "that"'`,
  },
  'keeps a backslash': { ...described('"Match «\\d» here"'), fixed: "description: 'Match \\d here'" },
  'names a special first character': { ...described('«*»*Bold** text'), fixed: '"**Bold** text"' },
  'replaces a tab': { ...fields('metadata:\n«\t»a: b'), fixed: 'metadata:\n  a: b' },
  'finds a colon in a nested value': { ...fields('metadata:\n  a: b«:» c'), fixed: '  a: "b: c"' },
  'removes an exact repeat': { ...fields('license: MIT\n«license»: MIT'), fixed: 'license: MIT\n---' },
  'adds the space after a key': { ...fields('«license:»MIT'), fixed: 'license: MIT' },
  'names a full-width colon': { ...fields('«license：»MIT'), fixed: 'license: MIT' },
  'moves a comment below': { ...files({ [SKILL_PATH]: `«<!-- a -->»\n${skillText()}` }), fixed: '---\n<!-- a -->\n' },
  'removes a code fence': {
    ...files({ [SKILL_PATH]: '«```yaml»\n---\nname: a\n---\n```\nBody\n' }),
    fixed: '---\nname: a\n---\nBody',
  },
  'closes it before a rule in the body': {
    ...files({ [SKILL_PATH]: '«---»\nname: a\n\n# Title\n\nText.\n\n---\n' }),
    fixed: 'name: a\n---\n\n# Title',
  },
  'finds none': files({ [SKILL_PATH]: '«# Title»\n' }),
  'finds an empty one': files({ [SKILL_PATH]: '«---»\n---\nBody\n' }),
  "advises on what Claude Code forgives in a project's agent": at(agent('color: a: b'), 'a«:» b', { severity: 'info' }),
  'needs none in a command': files({ '.claude/commands/a.md': 'Tag it.\n' }),
  'accepts unusual valid YAML': fields('a: &x\n  - "b: c"\nd: *x\ne: {f: [g, h]}\ni: !!str 1\nj: |\n  k: l: m\n  \tn'),
  'only advises on a fragment for another skill': {
    ...plus(skill(), { 'flavors/web/release-notes/SKILL.md': '«Use the web editor.»\n' }),
    severity: 'info',
  },
  'fails a skill that repeats no other': {
    ...plus(skill(), { 'flavors/web/other/SKILL.md': '«Use the web editor.»\n' }),
    severity: 'error',
  },
  'quotes the items of a list, not the list': {
    ...fields('metadata:\n  keywords: [signal, «@»if, *.ts]'),
    message: 'Put each such item in quotes.',
    fixed: 'keywords: [signal, "@if", "*.ts"]',
    unsafe: true,
  },
});
