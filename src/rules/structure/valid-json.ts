import { extensionOf } from '../../base/paths.js';
import { sentences } from '../../base/words.js';
import type { ProjectFile, Reading } from '../../model/types.js';
import { defineRule, type Problem } from '../rule.js';
import { files, plugin } from '../shared/examples.js';
import { type Check, type Flaw, reportFlaws } from '../shared/flaws.js';

export function syntaxProblem(
  { parsed: { fault } }: ProjectFile,
  consequence: string,
  format = 'JSON',
): Problem | undefined {
  const message = sentences(`This is not valid ${format}: ${fault?.cause}.`, consequence);
  return fault && { span: fault.span, message, help: `Correct the ${format} here.`, identity: '' };
}

function syntaxFlaws({ file, format }: Reading): Flaw[] {
  const problem = !format.frontmatter && syntaxProblem(file, '', extensionOf(file.path) === '.toml' ? 'TOML' : 'JSON');
  return problem ? [{ ...problem, words: ['syntax'], cause: problem.message }] : [];
}

export const checks: Check[] = [
  { roles: ['manifest', 'marketplace', 'hooks', 'mcp', 'settings', 'agent', 'command'], find: syntaxFlaws },
];

export default defineRule({
  id: 'structure.valid-json',
  severity: 'error',
  docs: {
    summary: 'A manifest, hooks, settings or MCP file is not valid JSON, or an agent or command is not valid TOML.',
    why: 'Hosts read strict JSON: no comments and no trailing commas.',
    bad: files({ '.claude-plugin/plugin.json': '{\n  "name": "release-kit",\n}\n' }),
    good: plugin({}),
  },
  project(_, context) {
    reportFlaws(context, checks);
  },
});
