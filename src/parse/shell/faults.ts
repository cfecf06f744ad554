import type { ParsedScript, SyntaxNode } from 'unbash';
import { oncePer } from '../../base/lazy.js';
import type { Span } from '../../base/span.js';
import { nodesOf, spanOfNode } from './syntax.js';

// Bash reads these only when it gets to them, so they do not stop the script.
const isReadLate = (node: SyntaxNode): boolean =>
  node.type === 'HereDocBody' || (node.type === 'CommandExpansion' && node.text.startsWith('`'));

/** Bash never reads what follows an `exit` or an `exec`, such as an archive or code in another language. */
function endOfCode({ commands }: ParsedScript): number {
  const last = commands.find(
    ({ command }) =>
      command.type === 'Command' &&
      (command.name?.value === 'exit' || (command.name?.value === 'exec' && command.args.length > 0)),
  );
  return last?.end ?? Number.POSITIVE_INFINITY;
}

interface Fault {
  offset: number;
  cause: string;
}

/** The first place where Bash would stop with a syntax error. */
export const syntaxFaultIn = oncePer((root: ParsedScript): Fault | undefined => {
  const end = endOfCode(root);
  const [first] = [...nodesOf(root, (node) => !isReadLate(node))]
    .flatMap((node) => (node.type === 'Script' ? (node.errors ?? []) : []))
    .filter(({ pos }) => pos <= end)
    .sort((left, right) => left.pos - right.pos);
  return first && { offset: first.pos, cause: first.message };
});

export interface Feature {
  name: string;
  span: Span;
  /** What to write in its place. */
  instead: string;
}

type Described = Omit<Feature, 'span'> | undefined;

const DECLARES = /^(?:declare|typeset|local|readonly) (?:-\w+ ){0,4}-[a-zA-Z]{0,9}/.source;

const BASH_4_COMMANDS: [RegExp, string, string][] = [
  [/^mapfile /, 'mapfile', 'a "while read" loop'],
  [/^readarray /, 'readarray', 'a "while read" loop'],
  [new RegExp(`${DECLARES}A`), 'An associative array', 'a "case" statement'],
  [new RegExp(`${DECLARES}n`), 'A name reference', '${!name}'],
  [new RegExp(`${DECLARES}[lu]`), 'A variable that changes letter case', 'tr'],
  [new RegExp(`${DECLARES}g`), '"declare -g"', 'a plain assignment'],
  [/^shopt -s (?:\w+ ){0,9}globstar /, 'globstar', 'find'],
  [/^shopt -s (?:\w+ ){0,9}(?:lastpipe|inherit_errexit) /, 'This shell option', 'code that does without it'],
  [/^wait -n /, '"wait -n"', '"wait" with a process id'],
];

function bash4FeatureAt(node: SyntaxNode): Described {
  switch (node.type) {
    case 'Command': {
      const line = `${[node.name, ...node.args.slice(0, 12)].map((word) => word?.text.slice(0, 40)).join(' ')} `;
      const [, name, instead = ''] = BASH_4_COMMANDS.find(([pattern]) => pattern.test(line)) ?? [];
      return name === undefined ? undefined : { name, instead };
    }
    case 'ParameterExpansion':
      if (node.operation?.type === 'CaseModification') return { name: node.text, instead: 'tr' };
      if (node.operation?.type === 'Transform') return { name: node.text, instead: 'printf' };
      return /^-\d+$/.test(node.index?.text ?? '') ? { name: node.text, instead: '${list[${#list[@]}-1]}' } : undefined;
    case 'Redirect':
      return node.operator === '&>>' ? { name: '"&>>"', instead: '">> file 2>&1"' } : undefined;
    case 'Pipeline':
      return node.operators.includes('|&') ? { name: '"|&"', instead: '"2>&1 |"' } : undefined;
    case 'CaseItem':
      return node.terminator?.includes('&') ? { name: `"${node.terminator}"`, instead: 'separate tests' } : undefined;
    case 'TestUnary':
      return node.operator === '-v' ? { name: '"[[ -v ]]"', instead: '[[ -n ${name+set} ]]' } : undefined;
    case 'Coproc':
      return { name: 'coproc', instead: 'a named pipe' };
    default:
      return undefined;
  }
}

/** `shopt -s globstar 2>/dev/null || true` allows for an old Bash. */
function toleratesFailure(node: SyntaxNode): boolean {
  const [first] = node.type === 'AndOr' && node.operators[0] === '||' ? node.commands : [];
  return first?.type === 'Command' && /^(?:shopt|declare|wait)$/.test(first.name?.value ?? '');
}

/** The first thing in a script that Bash 3.2 lacks. */
export const bash4FeatureIn = oncePer((root: ParsedScript): Feature | undefined => {
  const defined = new Set<string>();
  for (const node of nodesOf(root, (each) => !toleratesFailure(each))) {
    if (node.type === 'Function') defined.add(node.name.value);
    const feature = bash4FeatureAt(node);
    if (feature && !defined.has(feature.name)) return { ...feature, span: spanOfNode(node) };
  }
  return undefined;
});

const ONLY_IN_BASH: Partial<Record<SyntaxNode['type'], Described>> = {
  ArrayValue: { name: 'An array', instead: '"set --"' },
  HereString: { name: '"<<<"', instead: 'a pipe from printf' },
  ProcessSubstitution: { name: 'Process substitution', instead: 'a pipe' },
  TestCommand: { name: '"[[ ]]"', instead: '"[ ]"' },
  ArithmeticFor: { name: '"for (( ))"', instead: 'a "while" loop' },
};

/** The first thing in a script that dash, the `sh` of Debian and Ubuntu, cannot run. */
export const bashOnlyFeatureIn = oncePer((root: ParsedScript): Feature | undefined => {
  for (const node of nodesOf(root)) {
    const feature = ONLY_IN_BASH[node.type];
    if (feature) return { ...feature, span: spanOfNode(node) };
  }
  return undefined;
});
