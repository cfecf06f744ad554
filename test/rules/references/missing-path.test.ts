import rule from '../../../src/rules/references/missing-path.js';
import { body, cases, plugin } from '../../support/cases.js';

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
});
