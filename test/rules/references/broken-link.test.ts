import rule from '../../../src/rules/references/broken-link.js';
import { body, cases, plugin, plus, skill, skillText } from '../../support/cases.js';

cases(rule, {
  'offers the only moved file': {
    ...body('[a](«guide.md»#top)', { 'references/guide.md': '' }),
    severity: 'error',
    fixed: '[a](references/guide.md#top)',
  },
  'lists several and picks none': {
    ...body('[a](«guide.md»)', { 'a/guide.md': '', 'b/guide.md': '' }),
    message: 'It may be',
  },
  'corrects the case': { ...body('![a](«Logo.png»)', { 'logo.png': '' }), fixed: '(logo.png)' },
  'warns in a bundled document': { ...skill({}, { 'references/a.md': '[b]: «b.md»' }), severity: 'warning' },
  'only warns in a stranded sample': { ...body('[a](«./report.md»)\n```'), severity: 'warning' },
  'only notes a slot in a form': { ...body('- [a](«./component-name.md»)'), severity: 'info' },
  'leaves a changelog alone': skill({}, { 'CHANGELOG.md': 'Removed [a](references/a.md).' }),
  'decodes a target': body('[a](my%20guide.md) [b](<my guide.md>)', { 'my guide.md': '' }),
  'leaves code, URLs and placeholders alone': body(
    '`[a](a.md)` [b](https://example.com/b.md) [c](url) [d]({name}.md)\n\n<!-- [e](e.md) -->\n\n```md\n```sh\n```\n[f](f.md)\n```',
  ),
  'cannot judge a submodule': plus(body('[a](../../vendor/a.md)'), {
    '.gitmodules': '[submodule "v"]\n\tpath = vendor\n',
  }),
  "prefers the named skill's file to its own of that name": {
    ...plus(body('[a](«../../setup/TASKS.md»)', { 'TASKS.md': '' }), {
      'skills/setup/SKILL.md': skillText({ name: 'setup' }),
      'skills/setup/TASKS.md': '',
    }),
    fixed: '[a](../setup/TASKS.md)',
    unsafe: true,
  },
  'offers the skill that a dead link names': {
    ...plus(body('Start with [setup](«../../libs/setup/SKILL.md»).'), {
      'skills/setup/SKILL.md': skillText({ name: 'setup' }),
    }),
    fixed: '[setup](../setup/SKILL.md)',
    unsafe: true,
  },
  "only notes a sample link into the user's project": {
    ...body('Answer with "see [the lineage](«.wiki/lineage.md»)".', { 'assets/lineage.md': '' }),
    severity: 'info',
  },
  'keeps a link in an example a warning when it names a skill': {
    ...plus(body('## Examples\n\nUse [setup](«../../setup/SKILL.md»).'), {
      'skills/setup/SKILL.md': skillText({ name: 'setup' }),
    }),
    severity: 'warning',
  },
  'does not trust a file of that name in another skill': {
    ...plugin(
      {},
      {
        ...skill({}, { 'references/testing.md': '' }).files,
        'README.md': '[Tests](«skills/rust/references/testing.md»)',
      },
    ),
    fixed: 'skills/release-notes/references/testing.md',
    unsafe: true,
  },
  'does not make a copy differ from its original': {
    ...plugin(
      { skills: './built/skills' },
      {
        'skills/notes/SKILL.md': skillText({ name: 'notes', body: '[a](../../docs/takes.md)' }),
        'built/skills/notes/SKILL.md': skillText({ name: 'notes', body: '[a](«../../docs/takes.md»)' }),
        'docs/takes.md': '',
      },
    ),
    fixed: '../../../docs/takes.md',
    unsafe: true,
  },
  'leaves a link to another branch': plugin(
    { repository: 'https://github.com/example-org/kit' },
    { 'README.md': '[Demo](https://github.com/example-org/kit/tree/dev/demo)' },
  ),
  'only notes a page of a site': { ...body('[Client](«docs/api/latest/client»)'), severity: 'info' },
});
