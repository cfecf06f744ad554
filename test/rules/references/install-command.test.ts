import { installCommand } from '../../../src/rules/references/index.js';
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
