import rule from '../../../src/rules/references/script-import.js';
import { body, cases, hook, plugin, plus, runs } from '../../support/cases.js';

const script = (name, text, others) => body('Run it.', { [`scripts/${name}`]: `${text}\n`, ...others });
const SHARED = { 'common/history.py': '', 'common/lib.sh': '' };

cases(rule, {
  'finds an import and a require': script(
    'a.js',
    "import a from '«./b.js»';\nconst c = require('«../lib/c»');\nimport 'fs';",
  ),
  'knows extensions and index files': script('a.ts', "import './b.js';\nimport './c';", {
    'scripts/b.ts': '',
    'scripts/c/index.js': '',
  }),
  'leaves generated code, types and a guarded import': script(
    'a.ts',
    "const code = `\nimport a from './b';\n`;\nimport type { C } from './c';\ntry {\n  require('./d');\n} catch {}",
  ),
  'leaves a build output': plus(script('a.js', "import './out.js';"), { '.gitignore': 'out.js\n' }),
  'finds a relative module': script('a.py', 'from «.history» import titles\nimport requests'),
  'finds a module of its own package': script(
    'a.py',
    'from «core.gone» import a\nfrom core.here import b\nimport os.path',
    { 'scripts/core/__init__.py': '', 'scripts/core/here.py': '' },
  ),
  'finds a joined template': script(
    'a.py',
    'ROOT = Path(__file__).resolve().parents[1]\ntext = («ROOT / "assets" / "page.html"»).read_text()',
  ),
  'leaves what the script writes or tests for': script(
    'a.py',
    'HERE = os.path.dirname(__file__)\nlog = os.path.join(HERE, "log.md")\nopen(log, "w")\nown = os.path.join(HERE, "own.md")\nif os.path.exists(own): pass',
  ),
  'leaves a path that is not literal': script('a.js', "read(path.join(__dirname, 'a.md', name));"),
  'finds a joined script': script('a.js', "spawn('node', [«path.join(__dirname, '..', 'bin', 'b.js')»]);"),
  'finds a sourced file': script(
    'a.sh',
    'DIR="$(cd "$(dirname "${BASH_SOURCE[0]}")/.." && pwd)"\nsource "«$DIR/lib/b.sh»"\n. "$OTHER/c.sh"',
  ),
  "finds what a hook's script starts": hook('Stop', runs('sh "${CLAUDE_PLUGIN_ROOT}/a.sh"'), {
    'a.sh': 'node "«${CLAUDE_PLUGIN_ROOT}/b.js»"\n',
  }),
  'finds a search path outside the skill': {
    ...plus(
      script('a.py', 'sys.path.append(«os.path.join(os.path.dirname(__file__), "..", "..", "..", "common")»)'),
      SHARED,
    ),
    severity: 'warning',
    message: 'outside the skill',
  },
  'finds a source outside the skill': plus(script('a.sh', '. "«$(dirname "$0")/../../../common/lib.sh»"'), SHARED),
  'takes the whole of a plugin': plugin(
    {},
    plus(script('a.sh', '. "$(dirname "$0")/../../../common/lib.sh"'), SHARED).files,
  ),
  'leaves a template': body('Copy it.', { 'assets/a.js': "import './b.js';\n" }),
  'leaves the anchor of createRequire': script(
    'a.mjs',
    "const need = createRequire(join(import.meta.dirname, 'noop.js'));",
  ),
});
