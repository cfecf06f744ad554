import { brokenAnchor, brokenLink, catalog, installCommand } from '../../../src/rules/references/index.js';
import { cases, json, marketplace, skillText } from '../../support/cases.js';

const SKILLS = Object.fromEntries(
  ['draft-notes', 'tag-version', 'audit'].map((name) => [`release-kit/skills/${name}/SKILL.md`, skillText({ name })]),
);
const OWN = { 'package.json': json({ repository: 'github:example-org/tools' }) };
const readme = (text, more, path = 'README.md') => ({
  ...marketplace({}, {}, { ...SKILLS, ...OWN, [path]: `${text}\n` }),
  ...more,
});
const commands = (...lines) => ['```', ...lines, '```'].join('\n');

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

cases(installCommand, {
  'finds an unlisted plugin': readme(commands('/plugin install «release-kits»@team-tools'), {
    fixed: 'release-kit@',
    unsafe: true,
  }),
  "finds the repository's name for the marketplace's": readme(commands('claude plugin install release-kit@«tools»'), {
    fixed: '@team-tools',
    unsafe: true,
  }),
  'finds any other name after adding this repository': readme(
    commands('/plugin marketplace add example-org/tools', '/plugin install release-kit@«old-market»'),
  ),
  'leaves other marketplaces that offer the plugin': readme(
    commands(
      '/plugin install release-kit@claude-plugins-official',
      '/plugin marketplace add friends/market',
      '/plugin install release-kit@shop',
    ),
  ),
  'leaves placeholders and other plugins': readme(
    commands(
      '/plugin install plugin-name@team-tools',
      '/plugin install <name>@team-tools',
      '/plugin install lint@elsewhere',
    ),
  ),
  'finds a near miss without a marketplace': readme(
    commands('/plugin marketplace add ./', '/plugin install «releasekit»'),
    { severity: 'warning' },
  ),
  'finds an unknown skill': readme(
    commands('npx skills add example-org/tools --skill «audits»', 'npx skills add a/b --skill other'),
  ),
});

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
