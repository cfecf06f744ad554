import rule from '../../../src/rules/hooks/input.js';
import { cases, fields, files, json } from '../../support/cases.js';
import {
  faultyInlineHook,
  frontmatterHook,
  hookScripts,
  inlineHook,
  nodeHook,
  pythonHook,
  shellHook,
} from '../../support/scripts.js';

cases(rule, {
  'finds one in a command line': {
    ...faultyInlineHook('prettier --write "$CLAUDE_FILE_PATH"'),
    message: 'tool_input.file_path',
  },
  'finds a common name in a command line': faultyInlineHook('prettier --write "$file"'),
  'finds one for an inner shell': faultyInlineHook(`bash -c 'echo "$TOOL_INPUT" | grep -q tag && exit 2'`),
  'finds a placeholder': faultyInlineHook('prettier --write {{tool_input.file_path}}'),
  'finds one in inline Python': faultyInlineHook(`python3 -c "import os; print(os.environ.get('CLAUDE_TOOL_INPUT'))"`),
  'finds one in frontmatter': fields(frontmatterHook('«echo $TOOL_INPUT»')),
  'finds one in a shell script, once': {
    ...shellHook('echo "«$TOOL_NAME» $TOOL_INPUT $TOOL_NAME"'),
    message: 'TOOL_INPUT',
  },
  'is not fooled by a copy of itself': shellHook('TOOL_INPUT="«${TOOL_INPUT:-}»"\necho "$TOOL_INPUT"'),
  'finds one in Python': pythonHook('TOOL_INPUT = os.«environ.get("TOOL_INPUT»", "{}")'),
  'finds one in JavaScript': nodeHook('const input = «process.env.CLAUDE_TOOL_INPUT» || "{}";'),
  'finds a destructured one': nodeHook('const «{ CLAUDE_TOOL_NAME: name } = process.env»;'),
  'finds one in a sourced file': hookScripts({
    'a.sh': '. "$(dirname "$0")/b.sh"',
    'b.sh': 'echo «$CLAUDE_TOOL_OUTPUT»',
  }),
  'finds an argument that is never passed': shellHook('«FILE="$1"»\n[ -f "$FILE" ] || exit 0'),
  'only notes the session': { ...shellHook('echo «$CLAUDE_SESSION_ID»'), severity: 'info' },
  'accepts a variable of the script': shellHook('TOOL_NAME=$(jq -r .tool_name)\necho "$TOOL_NAME"'),
  'accepts one that is read or looped over': inlineHook(
    'jq -r .a | while read -r file; do echo "$file"; done; for FILE in a; do echo $FILE; done',
  ),
  'accepts one that a launcher exports': hookScripts({
    'a.sh': 'export TOOL_INPUT="$(cat)"\npython3 "$(dirname "$0")/b.py"',
    'b.py': 'import os\nprint(os.environ["TOOL_INPUT"])',
  }),
  'accepts a fallback': pythonHook(
    'data = json.load(sys.stdin)\nname = data.get("tool_name") or os.getenv("CLAUDE_TOOL_NAME")',
  ),
  'accepts comments and single quotes': shellHook("# Not $CLAUDE_TOOL_INPUT\necho 'Do not use $TOOL_INPUT'"),
  'accepts an argument beside standard input': shellHook(
    'FILE="${1:-}"\n[ -n "$FILE" ] || FILE=$(jq -r .tool_input.file_path)',
  ),
  'accepts the argument of a function': shellHook('check() {\n  local file="$1"\n}\ncheck a'),
  "leaves another host's hooks alone": files({
    '.cursor/hooks.json': json({ version: 1, hooks: { afterFileEdit: [{ command: 'echo "$TOOL_INPUT"' }] } }),
  }),
});
