import { machinePath, missingPath } from '../../../src/rules/references/index.js';
import { body, cases, files, plugin, skillText } from '../../support/cases.js';

const GUIDE = { 'references/wording.md': '# Wording\n' };
const command = (text, more) => ({
  ...plugin({}, { ...body('Draft.', GUIDE).files, 'scripts/tag.sh': '', 'commands/go.md': `${text}\n` }),
  ...more,
});
const inProject = (text, more) => ({
  ...files({ '.claude/skills/release-notes/SKILL.md': skillText({ body: text }), 'src/api/index.ts': '' }),
  ...more,
});

cases(missingPath, {
  'finds the script of a skill that has no scripts': {
    ...body('Run the `collect.py` script.\n\n```bash\n«scripts/collect.py» --all\n```'),
    severity: 'warning',
  },
  "only notes one that may be the user's": { ...body('```bash\npython «scripts/migrate.py»\n```'), severity: 'info' },
  'finds a path in a plain fence': body('Read these:\n\n```\nreferences/wording.md\n«references/order.md»\n```', GUIDE),
  "finds a command's way up to nothing": command('Read `«../skills/notes/references/wording.md»`.', {
    severity: 'warning',
    message: '"../skills/release-notes/references/wording.md"',
  }),
  "finds a command's path to a lost skill": command('Follow `«skills/notes/SKILL.md»`.'),
  "leaves a command's paths that exist, or are the user's": command(
    'Read `references/wording.md`, `../scripts/tag.sh`, `src/main.ts` and `../app/a.json`.',
  ),
  "notes a project's source that is gone": inProject('Routes are in `«src/api/routes.ts»`.', { severity: 'info' }),
  'leaves source in an unknown folder, or that the skill creates': inProject(
    'See `lib/routes.ts`. Create `src/api/users.ts`.',
  ),
});

cases(machinePath, {
  'finds a .claude path to a file of the plugin': command('Run `«~/.claude/scripts/tag.sh»`.', {
    message: '${CLAUDE_PLUGIN_ROOT}/scripts/tag.sh',
  }),
  "leaves the user's own files": command('Read `.claude/rules/style.md`.'),
});
