import rule from '../../../src/rules/hooks/output.js';
import { cases, files, json, runs } from '../../support/cases.js';
import { faultyInlineHook, hookScripts, nodeHook, pythonHook, shellHook } from '../../support/scripts.js';

const DENY = '"permissionDecision": "deny"';
const NAMED = '"hookEventName": "PreToolUse"';

cases(rule, {
  'finds a missing event in a command line': {
    ...faultyInlineHook(`echo '{"hookSpecificOutput": {${DENY}}}'`),
    message: '"PreToolUse"',
  },
  'finds one in escaped quotes': shellHook('echo "{\\"«hookSpecificOutput»\\":{\\"additionalContext\\":\\"$text\\"}}"'),
  'finds one in jq': shellHook(
    `jq -n --arg r "$r" '{«hookSpecificOutput»: {permissionDecision: "deny", permissionDecisionReason: $r}}'`,
  ),
  'finds the one branch that lacks it': pythonHook(
    `if a:\n    print(json.dumps({"hookSpecificOutput": {${NAMED}, ${DENY}}}))\nelse:\n    print(json.dumps({"«hookSpecificOutput»": {\n        ${DENY},\n    }}))`,
  ),
  'finds one that is built in steps': nodeHook(
    'const inner = { additionalContext: text };\nconsole.log(JSON.stringify({ «hookSpecificOutput»: inner }));',
  ),
  'finds the wrong event': shellHook(`echo '{"hookSpecificOutput": {"«hookEventName»": "PreToolUse"}}'`, 'PostToolUse'),
  'finds a field at the top level': nodeHook(
    'console.log(JSON.stringify({ «additionalContext»: text }));',
    'PostToolUse',
  ),
  'finds a decision one level too deep': shellHook(
    `echo '{"«hookSpecificOutput»": {"hookEventName": "Stop", "decision": "block"}}'`,
    'Stop',
  ),
  'finds an unknown decision': { ...shellHook(`echo '{"«decision»": "deny", "reason": "No."}'`), message: '"block"' },
  'finds an unknown permission': shellHook(
    `echo '{"hookSpecificOutput": {${NAMED}, "«permissionDecision»": "block"}}'`,
  ),
  'finds a guard that exits with 1': shellHook('if grep -q tag; then\n  echo "Blocked: no tags" >&2\n  «exit 1»\nfi'),
  'accepts exit 1 for a fault beside exit 2': shellHook('jq -V || { echo "Blocked" >&2; exit 1; }\nexit 2'),
  'accepts a name from a helper': hookScripts({
    'a.js':
      "const { base } = require('./b.js');\nconsole.log({ hookSpecificOutput: { ...base(), additionalContext: 'a' } });",
    'b.js': 'exports.base = (name) => ({ hookEventName: name });',
  }),
  'accepts a name that is added later': pythonHook(
    `out = {"hookSpecificOutput": {${DENY}}}\nout["hookSpecificOutput"]["hookEventName"] = event`,
  ),
  'accepts any output before exit code 2': shellHook(`echo '{"hookSpecificOutput": {${DENY}}}' >&2\nexit 2`),
  'accepts a comment': shellHook('# Prints {"hookSpecificOutput": {}} one day.\nexit 0'),
  'accepts a decision in a log': shellHook(`echo '{"decision": "allow"}' >> "$LOG"`),
  "accepts another host's shape": shellHook(`[ -n "$COPILOT_CLI" ] && echo '{"additionalContext": "a"}'`),
  "accepts the answer to another host's event": pythonHook(
    `if event == "BeforeTool":\n  print('{"decision": "deny"}')`,
  ),
  'finds a wrong answer to its own event': pythonHook(`if event == "PreToolUse":\n  print('{"«decision»": "deny"}')`),
  "leaves another host's hooks alone": files({
    '.gemini/settings.json': json({ hooks: { BeforeTool: [runs(`echo '{"decision": "deny"}'`)] } }),
  }),
});
