import rule from '../../../src/rules/references/missing-path.js';
import { body, cases, plugin } from '../../support/cases.js';

const OWN_SCRIPT = { 'scripts/other.py': '' };

cases(rule, {
  'finds code, bold and commands': body(
    'See `«references/api.md»` and **«references/gone.md»**.\n\n```sh\npython «scripts/run.py»\n```',
    { 'scripts/other.py': '' },
  ),
  'follows a variable': {
    ...plugin({}, { ...body('Run `«${CLAUDE_PLUGIN_ROOT}/scripts/run.sh»`.', { 'scripts/run.sh': '' }).files }),
    fixed: '${CLAUDE_PLUGIN_ROOT}/skills/release-notes/scripts/run.sh',
    unsafe: true,
  },
  'finds an import': body('Follow «@references/tone.md» closely.'),
  'finds names under a folder heading': body('### scripts/\n\n- `«audit.py»`: audits'),
  "leaves the user's project, new files and examples alone": body(
    'Edit `src/index.ts`.\n\nWrite the plan to `references/plan.md`.\n\nA file such as `references/schema.md`.\n\n**references/tone.md:**\n```\ntext\n```',
  ),
  'warns where the text uses a script': {
    ...body('Run `«scripts/audit.py»`, then `«scripts/build.py» --all`.', OWN_SCRIPT),
    severity: 'warning',
  },
  'only notes a script that may be in another codebase': {
    ...body(
      'The hook lives in `«scripts/audit.js»`.\n\nRun `«scripts/build.js»` in the upstream repo.\n\nRun `«scripts/ci/check.js»`.\n\n```sh\ncd app\nbash «scripts/deploy.sh»\n```',
      OWN_SCRIPT,
    ),
    severity: 'info',
  },
  'accepts a file that the skill copies out': body('Run `scripts/audit.js`.', {
    ...OWN_SCRIPT,
    'assets/site/scripts/audit.js': '',
  }),
  "accepts another tool's files across a line break": body(
    "See the linter's\n`references/rules.md` and\n`references/flags.md`.",
  ),
  'resolves from a part of the skill': body('Go.', {
    'cli/references/flags.md': 'See `references/spec.md`.',
    'cli/references/spec.md': '',
  }),
  'accepts a new file across a line break': body(
    'Extract the long section (about\n700 words) to `references/tuning.md`.',
  ),
  "only notes one in a skill's README": {
    ...body('Go.', { 'README.md': 'See `«references/tone.md»`.' }),
    severity: 'info',
  },
  'leaves a name that stands for a series': body('Read `references/stepN.md` and `references/01-06.md`.'),
  'leaves examples that wrap onto the next line': body(
    '- Examples: `references/api.md` for calls,\n  `references/terms.md` for contracts',
  ),
  'leaves a file that may not exist': body('If `references/brand.md` exists, follow it.'),
  'only notes a path in a list of releases': {
    ...body('- **v1.3**:\n  - See `«references/pool.md»`'),
    severity: 'info',
  },
});
