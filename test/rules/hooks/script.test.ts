import { describe, expect, it } from 'vitest';
import rule from '../../../src/rules/hooks/script.js';
import { at, cases, hook, runs } from '../../support/cases.js';
import { lintFiles } from '../../support/project.js';

cases(rule, {
  'finds a relative path': at(rule.docs.bad, '«"sh ./scripts/greet.sh"»', { severity: 'error' }),
  'reads args': at(hook('Stop', runs('node', { args: ['${CLAUDE_PLUGIN_ROOT}/a.js'] })), '«"node"»'),
  'reads words, not strings': hook('Stop', runs('echo "./scripts/greet.sh" > "${CLAUDE_PLUGIN_ROOT}/new.log"'), {
    'scripts/greet.sh': '',
  }),
});

const ENTER = 'cd "${CLAUDE_PLUGIN_ROOT}"';
const findingsOf = (command, script = '') => lintFiles(hook('Stop', runs(command), { 'lib/a.js': script }).files);
const missingIn = (command) =>
  findingsOf(command).flatMap((each) => (each.rule === rule.id ? each.message.split('"')[1] : []));

describe('a hook that changes folder', () => {
  it.each([
    `${ENTER}; cd -; sh tools/b.sh`,
    `(${ENTER} && npm ci); sh tools/b.sh`,
    `ROOT=$(${ENTER} && pwd); sh tools/b.sh`,
    `sh -c '${ENTER}'; sh tools/b.sh`,
    'pushd "${CLAUDE_PLUGIN_ROOT}"; popd; sh tools/b.sh',
    `${ENTER}; node lib/a`,
    `${ENTER}; node -pe 1.5`,
    `${ENTER}; python -mjson.tool b.json`,
    `${ENTER}; pwsh Get-Date`,
    `${ENTER}; bash <(echo a)`,
    `${ENTER}; C:/tools/b.exe`,
    `${ENTER}; node %USERPROFILE%/b.js`,
  ])('lacks nothing in %s', (command) => expect(missingIn(command)).toEqual([]));

  it.each([
    `(${ENTER} && sh b.sh)`,
    `${ENTER}; (sh b.sh)`,
    `${ENTER}; (cd /); sh b.sh`,
    `${ENTER}; cd lib; cd -; sh b.sh`,
  ])('lacks the script in %s', (command) => expect(missingIn(command)).toEqual(['b.sh']));

  it('reads a script that Node finds without its ending', () => {
    const findings = findingsOf(`${ENTER}; node lib/a`, 'console.log({ hookSpecificOutput: {} });');
    expect(findings).toContainEqual(expect.objectContaining({ rule: 'hooks.output', file: 'lib/a.js' }));
  });
});
