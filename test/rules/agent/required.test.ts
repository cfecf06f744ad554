import rule from '../../../src/rules/agent/required.js';
import { at, cases, plugin, plus, skill } from '../../support/cases.js';

cases(rule, {
  'fails in a project': at(rule.docs.bad, '«---»', { severity: 'error' }),
  'warns in a plugin': { ...plugin({}, { 'agents/a.md': '«---»\nname: a\n---\n' }), severity: 'warning' },
  'leaves unrelated folders alone': plus(skill({}, { 'agents/grader.md': '---\nname: a\n---\n' }), {
    'src/agents/a.md': '---\nname: a\n---\n',
  }),
  'finds two Codex agents of one name': {
    files: Object.fromEntries(
      ['"a"', '«"a"»'].map((name, index) => [
        `.codex/agents/${index}.toml`,
        `name = ${name}\ndescription = "A."\ndeveloper_instructions = "A."\n`,
      ]),
    ),
    message: '0.toml',
  },
});
