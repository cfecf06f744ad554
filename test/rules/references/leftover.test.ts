import { describe, expect, it } from 'vitest';
import rule from '../../../src/rules/references/leftover/rule.js';
import { agentText, cases, json, skillText } from '../../support/cases.js';
import { lintFiles } from '../../support/project.js';

const skillAt = (name, body = `Steps of the ${name.length}-letter skill, which no other has.`) => ({
  [`skills/${name}/SKILL.md`]: skillText({ name, description: `Does ${name}.`, body }),
});
const MANIFEST = {
  '.claude-plugin/plugin.json': json({ name: 'kit', repository: 'https://github.com/example-org/kit' }),
};
const KEPT = { ...MANIFEST, ...skillAt('tag-version'), ...skillAt('audit') };
const STEPS = 'List the merged pull requests.\n\nGroup them by their label.\n\nWrite one sentence for each of them.';
const unmarked = (files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [path, text.replace(/[«»]/g, '')]));

/** The files stay as they are, while the rest of the repository goes from `before` to `after`. */
const change = (before, after) => (files, more) => ({
  base: { ...KEPT, ...before, ...unmarked(files) },
  files: { ...KEPT, ...after, ...files },
  ...more,
});
const OLD = { ...skillAt('draft-notes', STEPS), 'skills/draft-notes/scripts/collect.py': 'print("the changes")\n' };
const NEW = { ...skillAt('write-notes', STEPS), 'skills/write-notes/scripts/collect.py': 'print("the changes")\n' };
const renaming = change(OLD, NEW);
const removing = change(OLD, {});
const doc = (text) => ({ 'docs/guide.md': `${text}\n` });
const market = (name, ...plugins) => ({
  '.claude-plugin/marketplace.json': json({
    name,
    plugins: plugins.map((each) => ({ name: each, source: { source: 'github', repo: `a/${each}` } })),
  }),
});
const sharing = (...names) => ({
  '.claude-plugin/marketplace.json': json({ name: 'tools', plugins: names.map((name) => ({ name, source: './' })) }),
});

cases(rule, {
  'mends a link': renaming(doc('[Notes](«../skills/draft-notes/SKILL.md»#top)'), {
    fixed: '(../skills/write-notes/SKILL.md#top)',
  }),
  'mends a link from the root': renaming(doc('[Notes](«/skills/draft-notes/»)'), { fixed: '(/skills/write-notes/)' }),
  'mends a URL of this repository': renaming(
    doc('«https://github.com/example-org/kit/tree/main/skills/draft-notes».'),
    {
      fixed: 'main/skills/write-notes.',
    },
  ),
  'leaves the URL of another repository or of a tag': renaming(
    doc(
      'https://github.com/other/kit/tree/main/skills/draft-notes https://github.com/example-org/kit/tree/v1/skills/draft-notes',
    ),
  ),
  'mends a qualified name': renaming(doc('Run /«kit:draft-notes».'), {
    fixed: '/kit:write-notes.',
    message: 'renames the skill',
  }),
  'offers the name in prose as an unsafe fix': renaming(doc('Use the «draft-notes» skill.'), {
    fixed: 'write-notes skill',
    unsafe: true,
  }),
  'gives one finding for a name and file': removing(
    doc('Run /«draft-notes».\n\nIt is in `skills/draft-notes/SKILL.md`.'),
    {
      message: 'See also line 3.',
    },
  ),
  'finds a path in a workflow': renaming(
    { '.github/workflows/ci.yml': 'run: python «skills/draft-notes/scripts/collect.py»\n' },
    {
      fixed: 'skills/write-notes/scripts/collect.py',
      unsafe: true,
    },
  ),
  'finds the folder of a glob': removing({ Makefile: 'lint:\n\truff «skills/draft-notes/»*/*.py\n' }),
  'finds a permission': renaming(
    { '.claude/settings.json': json({ permissions: { allow: ['Skill(«draft-notes»)'] } }) },
    { fixed: 'Skill(write-notes)' },
  ),
  "finds an agent's skill": removing({ 'agents/reviewer.md': agentText('skills:\n  - audit\n  - «draft-notes»') }),
  'finds a row beside live ones': removing(doc('- **«draft-notes»**: drafts\n- **tag-version**: tags'), {
    severity: 'warning',
  }),
  'only notes a name in backticks': removing(doc('Install `«draft-notes»` first.'), { severity: 'info' }),
  'leaves a plain word, a package and a longer name': removing(
    doc('draft-notes, `@scope/draft-notes`, the `draft-notes-pro` skill'),
  ),
  'only notes a name in a page that the change adds': {
    base: { ...KEPT, ...OLD },
    files: { ...KEPT, ...doc('We dropped the «draft-notes» skill.') },
    severity: 'info',
  },
  'only notes a path in a comment that the change adds': {
    base: { ...KEPT, ...OLD, 'tools/build.sh': 'make\n' },
    files: { ...KEPT, 'tools/build.sh': '# Was «skills/draft-notes/scripts/collect.py»\nmake\n' },
    severity: 'info',
  },
  'only notes a name in an example': removing(doc('For example, /«draft-notes».'), { severity: 'info' }),
  'finds a short path in a manifest': change(
    { 'extra/commands/go.md': 'Go.' },
    {},
  )({
    '.claude-plugin/marketplace.json': json({ name: 'tools', plugins: [{ name: 'extra', source: '«./extra»' }] }),
  }),
  'leaves a plugin that moved to another repository': change(
    { 'a-kit/.claude-plugin/plugin.json': json({ name: 'a-kit' }), 'a-kit/commands/ship-it.md': 'Ship.' },
    market('tools', 'a-kit'),
  )(doc('Run /ship-it or /a-kit:ship-it.')),
  "finds Codex's way to call a skill": removing(doc('Run $«draft-notes».'), { severity: 'warning' }),
  'follows a command to another subfolder': change(
    { '.claude/commands/git/ship.md': STEPS },
    { '.claude/commands/ops/ship.md': STEPS },
  )(doc('Run /«git:ship».'), { fixed: '/ops:ship' }),
  'does not apply a guess unasked': change(
    { 'skills/audit/old.md': STEPS },
    { 'skills/audit/new.md': `${STEPS}\n\nMore.` },
  )(doc('[A](«../skills/audit/old.md»)'), { fixed: 'audit/new.md', unsafe: true }),
  'only notes prose that the change adds': {
    base: { ...KEPT, ...OLD, ...doc('Guide') },
    files: { ...KEPT, ...doc('We had /«draft-notes» once.') },
    severity: 'info',
  },
  'takes no other entry of a shared folder for a new name': change(sharing('a-kit', 'b-kit'), sharing('b-kit'))(
    doc('/plugin install «a-kit»@tools'),
    { message: 'removes the plugin' },
  ),
  "reads an entry's paths from its source": change(
    { 'tidy/SKILL.md': STEPS },
    { 'suite/tidy/SKILL.md': STEPS },
  )({
    '.claude-plugin/marketplace.json': json({
      name: 'tools',
      plugins: [{ name: 'suite', source: './suite', skills: ['./tidy'] }],
    }),
  }),
  'leaves names in code': removing({ 'tools/run.py': '# the `draft-notes` skill\n' }),
  'leaves records and tests': removing(
    Object.fromEntries(
      ['CHANGELOG.md', 'docs/plans/a.md', 'docs/2026-01-02-review.md', 'tests/a.md'].map((path) => [
        path,
        'Run /kit:draft-notes.\n',
      ]),
    ),
  ),
  'leaves a note on the rename': renaming(
    doc('/kit:draft-notes was renamed.\n\n- [x] Test /draft-notes\n\n## Migration\n\nRun /draft-notes.'),
  ),
  'is not excused by a word in another row': removing(
    doc('- `tag-version`: lists removed tags\n- `«draft-notes»`: drafts'),
  ),
  'leaves a name that lives on': change(OLD, { 'commands/draft-notes.md': 'Draft them.\n' })(
    doc('Run /kit:draft-notes.'),
  ),
  'leaves the removal of a mirror': change(
    { '.agents/skills/audit/SKILL.md': skillText({ name: 'audit' }) },
    {},
  )(doc('Use the `audit` skill.')),
  'finds a new name in the frontmatter': change(
    { 'agents/reader.md': agentText().replace('reviewer', 'diff-reader') },
    { 'agents/reader.md': agentText().replace('reviewer', 'patch-reader') },
  )(doc('Ask the `«diff-reader»` agent.'), { message: '"patch-reader"' }),
  'follows a command to another plugin': change(
    { 'commands/ship.md': STEPS },
    { 'extra/commands/ship.md': STEPS, 'extra/.claude-plugin/plugin.json': json({ name: 'extra' }) },
  )(doc('Run /«kit:ship».'), { fixed: '/extra:ship' }),
  'follows a renamed plugin': change({}, { '.claude-plugin/plugin.json': json({ name: 'box' }) })(
    doc('Run /«kit:audit».'),
    { fixed: '/box:audit' },
  ),
  'finds the install of a dropped plugin': change(
    market('tools', 'a-kit', 'b-kit'),
    market('tools', 'a-kit'),
  )({
    'setup.sh': 'claude plugin install «b-kit»@tools\nclaude plugin install b-kit@elsewhere\n',
  }),
  'follows a renamed marketplace': change(market('tools', 'a-kit'), market('box', 'a-kit'))(
    doc('/plugin install a-kit@«tools»'),
    { fixed: 'a-kit@box' },
  ),
  'finds the import of a removed module': change(
    { 'skills/audit/scripts/helper.py': 'x = 1\n' },
    {},
  )({
    'skills/audit/scripts/run.py': 'import «helper»\n',
  }),
  'leaves the bare name of a file that only moved': change(
    { 'skills/audit/list_all.py': STEPS },
    { 'skills/audit/scripts/list_all.py': STEPS },
  )({
    'skills/audit/guide.md': '### list_all.py\n',
  }),
  "looks for a project's removed source in its instructions only": {
    base: {
      '.claude/skills/a/SKILL.md': skillText(),
      'src/api/old.ts': '',
      'CLAUDE.md': '`src/api/old.ts`',
      'docs/a.md': '`src/api/old.ts`',
    },
    files: {
      '.claude/skills/a/SKILL.md': skillText(),
      'CLAUDE.md': '`«src/api/old.ts»`',
      'docs/a.md': '`src/api/old.ts`',
    },
  },
  'says nothing without a base': { files: { ...KEPT, ...doc('Run /kit:draft-notes.') } },
});

describe('beside the other reference rules', () => {
  const findingsIn = (text) => {
    const { files, base } = renaming({ 'commands/go.md': `---\ndescription: Go.\n---\n${text}\n` });
    return lintFiles(files, { base }).filter(
      ({ rule: id, file }) => id.startsWith('references.') && file === 'commands/go.md',
    );
  };

  it('gives a dead link one finding, with the new path as its fix', () => {
    expect(findingsIn('- [`draft-notes`](../skills/draft-notes/SKILL.md)')).toMatchObject([
      {
        rule: 'references.broken-link',
        severity: 'error',
        fix: { edits: [{ text: 'write-notes' }, { text: '../skills/write-notes/SKILL.md' }] },
      },
    ]);
  });

  it('lets a doubt give way', () => {
    expect(findingsIn('Run `skills/draft-notes/scripts/collect.py` if it exists.')).toMatchObject([
      { rule: 'references.leftover', severity: 'warning' },
    ]);
  });

  it('still reports the mentions that they miss', () => {
    expect(findingsIn('Run /kit:draft-notes.\n\nSee skills/draft-notes for more.')).toMatchObject([
      { rule: 'references.missing-skill', line: 4, help: 'Write "kit:write-notes".' },
      { rule: 'references.leftover', line: 6 },
    ]);
  });
});
