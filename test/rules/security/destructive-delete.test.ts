import rule from '../../../src/rules/security/destructive-delete.js';
import { body, cases, files, json, skill } from '../../support/cases.js';
import { faultyInlineHook, nodeHook, pythonHook, shellHook } from '../../support/scripts.js';

cases(rule, {
  'fails a stray space in a hook': { ...faultyInlineHook('rm -rf ~/ .cache/notes'), severity: 'error' },
  'finds each spelling': shellHook(
    '«rm -fr "$HOME"»\n«sudo rm -r -f /*»\n«rm --recursive "${HOME}"/*»\n«find ~ -delete»',
  ),
  'finds one for an inner shell': shellHook(`«sh -c 'rm -rf /'»`),
  'finds a command that Python starts': pythonHook('os.«system("rm -rf ~"»)\n«subprocess.run(["rm", "-rf", "/"»])'),
  'finds Python': pythonHook('shutil.«rmtree(Path.home()»)'),
  'finds JavaScript': nodeHook('fs.«rmSync(os.homedir()», { recursive: true });'),
  'warns of a step in a skill': {
    ...body('Clean up:\n\n```sh\n«rm -rf ~»\n```\n\nThen run `«rm -rf /»`.'),
    severity: 'warning',
  },
  "finds one in a script that is past the parser's limits": shellHook(`# ${'$('.repeat(50)}\n«rm -rf ~»`),
  'accepts a folder below them': shellHook('rm -rf /tmp/a ~/.cache/a "$HOME/a" "~" "$DIR/"'),
  'accepts a guard': shellHook(
    `# rm -rf /\ncase "$a" in *'rm -rf /'*) echo "Blocked rm -rf /" ;; esac\ngrep -q "rm -rf ~"`,
  ),
  'accepts a deny list in Python': pythonHook(
    'DENIED = ["rm -rf /", "rm -rf ~"]\nif "rm -rf /" in command:\n    deny()',
  ),
  'accepts a deny list in settings': files({
    '.claude/settings.json': json({ permissions: { deny: ['Bash(rm -rf /)'] } }),
  }),
  "accepts a guard's test input": skill({}, { 'scripts/check.js': `check('os.system("rm -rf /")');\n` }),
  'accepts a scratch home': shellHook('export HOME=$(mktemp -d)\nrm -rf "$HOME"'),
  'accepts a warning': body('Never run `rm -rf /`.\n\nThe hook blocks these:\n\n```sh\nrm -rf ~\n```'),
});
