import { nearMiss } from '../../base/suggest.js';
import { quote } from '../../base/words.js';
import { RETIRED_TOOLS, TOOLS } from '../../hosts/names.js';
import type { PermissionRule } from '../../parse/permissions.js';
import type { KnownNames, Problem } from '../rule.js';

type Wording = Pick<Problem, 'message' | 'help' | 'severity'>;

const MALFORMED: [test: (rule: PermissionRule) => boolean, cause: string, help: string][] = [
  [({ text }) => /^["']/.test(text), 'has quotes that are read as part of it', 'Remove the quotes.'],
  [({ unbalanced }) => unbalanced, 'has unbalanced parentheses', 'Write it as Tool(specifier).'],
  [
    ({ specifier }) => specifier?.trim() === '',
    'has empty parentheses',
    'Leave them out to cover every use of the tool.',
  ],
  [({ tool }) => tool === '', 'names no tool', 'Write it as Tool(specifier), with no space before the parenthesis.'],
  [
    ({ tool, specifier }) => tool === 'WebFetch' && specifier !== undefined && !/^domain:|^\*$/.test(specifier),
    'does not name a domain',
    'Write it as WebFetch(domain:example.com).',
  ],
  [
    ({ tool, specifier }) => tool === 'WebSearch' && specifier !== '*' && specifier?.includes('*') === true,
    'has a wildcard, which WebSearch does not take',
    'Write just WebSearch.',
  ],
  [
    ({ tool, specifier }) => tool.startsWith('mcp__') && specifier !== undefined && specifier !== '*',
    'has a specifier, which MCP tools do not take',
    'Leave out the parentheses.',
  ],
];

/** What is wrong with one permission rule, if anything. */
export function checkPermission(rule: PermissionRule, known: KnownNames): Wording | undefined {
  const { text, tool, specifier } = rule;
  const [, cause, help] = MALFORMED.find(([test]) => test(rule)) ?? [];
  if (cause) return { message: `The rule ${quote(text)} ${cause}, so it matches nothing.`, help };
  if (tool === 'Bash' && /:\*./.test(specifier ?? '')) {
    return {
      message: `In ${quote(text)} the colon is literal, because ":*" is a wildcard only at the end.`,
      help: 'Use " *" instead.',
    };
  }
  const tools = [...TOOLS, ...known.tools];
  if (tools.includes(tool) || tool.startsWith('mcp__') || tool.includes('*')) return undefined;
  if (RETIRED_TOOLS.includes(tool)) {
    return {
      severity: 'info',
      message: `Claude Code no longer has a tool named ${quote(tool)}.`,
      help: 'Remove it, unless you support old releases.',
    };
  }
  const meant = nearMiss(tool, tools);
  if (meant)
    return {
      message: `${quote(tool)} is not a tool of Claude Code, so the rule has no effect.`,
      help: `Did you mean ${quote(meant)}?`,
    };
  return {
    severity: 'info',
    message: `${quote(tool)} is not a tool that skillgate knows.`,
    help: 'If it exists, list it under known.tools in the config.',
  };
}
