import rule from '../../../src/rules/codex/instructions-size.js';
import { at, cases, plus } from '../../support/cases.js';

cases(rule, {
  'points at the cut': at(rule.docs.bad, '«Run the tests before each commit.»', { severity: 'warning' }),
  'adds up a chain': plus(rule.docs.good, { 'app/AGENTS.md': '«Use two spaces.»\n', 'app/web/AGENTS.md': 'More.\n' }),
  'counts both bytes of a Windows line end': plus(rule.docs.good, { 'AGENTS.md': 'Tabs.\r\nTest.\r\n«Lint.»\r\n' }),
  'keeps siblings apart': plus(rule.docs.good, { 'a/AGENTS.md': 'Be brief.\n', 'b/AGENTS.md': 'Be brief.\n' }),
  'takes an override in place of the file': plus(rule.docs.bad, { 'AGENTS.override.md': 'Use tabs.\n' }),
  "takes the project's own limit": plus(rule.docs.bad, { '.codex/config.toml': 'project_doc_max_bytes = 65_536\n' }),
});
