import { brokenAnchor, brokenLink, catalog } from '../../../src/rules/references/index.js';
import { cases, json, marketplace, skillText } from '../../support/cases.js';

const SKILLS = Object.fromEntries(
  ['draft-notes', 'tag-version', 'audit'].map((name) => [`release-kit/skills/${name}/SKILL.md`, skillText({ name })]),
);
const OWN = { 'package.json': json({ repository: 'github:example-org/tools' }) };
const readme = (text, more, path = 'README.md') => ({
  ...marketplace({}, {}, { ...SKILLS, ...OWN, [path]: `${text}\n` }),
  ...more,
});

cases(brokenLink, {
  "warns in the repository's README": readme('[Guide](«docs/guide.md»)', { severity: 'warning', message: 'readers' }),
  "warns in a plugin's README": readme(
    '[Audit](«skills/check/SKILL.md»)',
    { severity: 'warning' },
    'release-kit/README.md',
  ),
  'follows a link from the root': readme('[A](/release-kit/skills/audit) [B](«/skills/check»)'),
  'follows a URL of this repository only': readme(
    '[A](«https://github.com/example-org/tools/blob/main/a.md») [B](https://github.com/other/tools/blob/main/a.md)',
  ),
  "leaves GitHub's own pages": readme('[Issues](../../issues)'),
  'leaves other documents': readme('[Guide](gone.md)', {}, 'docs/README.md'),
});

cases(brokenAnchor, { 'checks a README': readme('[Install](«#install»)\n\n## Setup') });

cases(catalog, {
  'notes a row that is gone': readme('- `draft-notes`\n- `tag-version`\n- `audit`\n- `«announce»`', {
    severity: 'info',
  }),
  'notes the one that is absent': readme('| **«draft-notes»** | a |\n| **tag-version** | b |', {
    message: 'lacks "audit"',
  }),
  'takes a mention outside of the list': readme('- `draft-notes`\n- `tag-version`\n\nThere is audit too.'),
  'leaves a list of other things': readme('- `audit`\n- `git`\n- `node`'),
});
