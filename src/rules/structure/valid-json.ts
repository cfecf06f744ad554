import { sentences } from '../../base/words.js';
import type { ProjectFile } from '../../model/types.js';
import { defineRule, type Problem } from '../rule.js';
import { files, plugin } from '../shared/examples.js';

const CONSEQUENCES = {
  hooks: 'Claude Code loads none of its hooks.',
  mcp: 'Claude Code loads none of its servers.',
  settings: 'Claude Code applies none of its settings.',
};

export function syntaxProblem(
  { parsed: { fault } }: ProjectFile,
  consequence: string,
  format = 'JSON',
): Problem | undefined {
  const message = sentences(`This is not valid ${format}: ${fault?.cause}.`, consequence);
  return fault && { span: fault.span, message, help: `Correct the ${format} here.`, identity: '' };
}

export default defineRule({
  id: 'structure.valid-json',
  severity: 'error',
  docs: {
    summary: 'A manifest, hooks, settings or MCP file is not valid JSON.',
    why: 'Hosts read strict JSON: no comments and no trailing commas.',
    bad: files({ '.claude-plugin/plugin.json': '{\n  "name": "release-kit",\n}\n' }),
    good: plugin({}),
  },
  manifest({ file, format }, { report }) {
    if (format !== 'misplaced')
      report(
        syntaxProblem(file, format === 'claude' ? 'Claude Code refuses the whole plugin.' : 'The plugin cannot load.'),
      );
  },
  marketplace({ file }, { report }) {
    report(syntaxProblem(file, 'The marketplace cannot be added.'));
  },
  config({ file, kind }, { report }) {
    report(syntaxProblem(file, CONSEQUENCES[kind]));
  },
});
