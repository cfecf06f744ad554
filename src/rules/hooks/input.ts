import type { SyntaxNode } from 'unbash';
import { isRecord, unique } from '../../base/collections.js';
import { oncePer } from '../../base/lazy.js';
import { type Span, spanOfMatch } from '../../base/span.js';
import { joinSome } from '../../base/words.js';
import { CLAUDE_CODE_HOOKS } from '../../hosts/running/hook-contract.js';
import { type Code, codeOfScript, commandsOf, startsOf, syntaxOf } from '../../model/code.js';
import type { Project } from '../../model/project.js';
import type { Command } from '../../parse/shell/commands.js';
import { nodesOf, spanOfNode, variableOf } from '../../parse/shell/syntax.js';
import { defineRule, type Problem } from '../rule.js';
import { hook, runs } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';
import { anyCodeHas, distinct, type Hook, hooksUnderContract, searchFor } from './hook-code.js';

const { host, unsetVariables, unsetInLine, eventsWithSubject } = CLAUDE_CODE_HOOKS;

const MOST_VARIABLES = 20;

interface Read {
  name: string;
  span: Span;
  /** The field of the input that has the value. */
  field: string;
}

const readsOfEnvironment = searchFor(
  /(?:\b(?:environ(?:\.get)?|[gG]etenv|env\.get|ENV(?:\.fetch)?|(?:process|Bun)\.env)[[(]\s{0,40}\\?["'`]|\b(?:process\.|Bun\.)?env\??\.|\$env:|\$ENV[.{])(\w{1,60})\b(?!\\?["'`]?\]? ?=[^=])/g,
  Infinity,
);
const destructurings = searchFor(/\{([\w\s,:='"]{1,300})\}\s?=\s?process\.env\b/g);
const placeholders = searchFor(/\{\{ ?(\w{1,40})[\w.]{0,40} ?\}\}|\$\{(tool_\w{1,20})\.[\w.]{1,40}\}/g);
// A bare name, other than one that is being read or that stands in a message.
const settings = searchFor(
  /(?<![\w$]|\$\{)(\w{1,60})(?:\\?["']\])?(?:\+?=| = (?!.{0,40}(?:environ|getenv|\.env\b)))|\$\{(\w{1,60}):?=|["']?\b([A-Z_]{4,60})["']?: (?!\$)/g,
  Infinity,
);

const UNSET_IN_SCRIPT = Object.entries(unsetVariables);
const UNSET_IN_LINE = [...UNSET_IN_SCRIPT, ...Object.entries(unsetInLine)];

function fieldFor(name: string, { inline }: Code): string | undefined {
  return (inline ? UNSET_IN_LINE : UNSET_IN_SCRIPT).find(([, pattern]) => pattern.test(name))?.[0];
}

const shellNodesOf = (code: Code): SyntaxNode[] => (code.language === 'shell' ? [...nodesOf(syntaxOf(code))] : []);

const suspectReadsIn = oncePer((code: Code): Read[] => {
  // Most code has no such name anywhere, which spares parsing it.
  const names = unique(code.text.match(code.inline ? /\w+/g : /\b[A-Z]{4}\w{1,60}/g) ?? []);
  if (!names.some((name) => fieldFor(name, code))) return [];
  const named = [...readsOfEnvironment(code), ...(code.inline ? placeholders(code) : [])];
  // The shell that a line hands its code to expands what the first one leaves alone.
  const inner = commandsOf(code).filter(({ isInner }) => isInner);
  const reads = [
    ...shellNodesOf(code).map((node) => ({ name: variableOf(node), span: spanOfNode(node) })),
    ...inner.flatMap(({ words, span }) =>
      words
        .flatMap(({ parts }) => parts.filter(({ quoting }) => quoting !== 'single'))
        .flatMap(({ text }) => [...text.matchAll(/\$\{?(\w+)/g)].map(([, name]) => ({ name, span }))),
    ),
    ...named.map(({ match, span }) => ({ name: match[1] ?? match[2], span })),
    ...destructurings(code).flatMap(({ match, span }) =>
      (match[1] ?? '').split(',').map((item) => ({ name: /\w+/.exec(item)?.[0], span })),
    ),
  ];
  const first = new Map<string, Read>();
  for (const { name, span } of reads) {
    const field = name && !first.has(name) && fieldFor(name, code);
    if (field) first.set(name, { name, span, field });
  }
  return [...first.values()].slice(0, MOST_VARIABLES);
});

/** `NAME="${NAME:-}"` gives the variable nothing that it did not have. */
const isCopyOfItself = (name: string, value: string): boolean =>
  /^"?\$\{?(\w+)(?::?-[^$`]*)?\}?"?$/.exec(value)?.[1] === name;

const namesSetIn = oncePer((code: Code): Set<string> => {
  const isShell = code.language === 'shell';
  const written = settings(code).flatMap(({ match, span }) => {
    const name = match[1] ?? match[2] ?? match[3] ?? '';
    const value = /^\S*/.exec(code.text.slice(span.end, span.end + 100))?.[0] ?? '';
    return isCopyOfItself(name, value) || (isShell && match[3]) ? [] : name;
  });
  const loops = [...code.text.matchAll(/\bfor (\w+) in\b/g)].map(([, name = '']) => name);
  const filled = commandsOf(code)
    .filter(({ program }) => /^(?:read|mapfile|readarray|printf|getopts)$/.test(program))
    .flatMap(({ args }) => args.map(({ text }) => text));
  return new Set([...written, ...loops, ...filled]);
});

function takesInput({ program, args, isPiped, redirectsInput }: Command): boolean {
  if (isPiped || redirectsInput) return false;
  const operands = args.filter(({ text }) => !text.startsWith('-')).length;
  return (
    program === 'read' ||
    (/^(?:cat|head|tee)$/.test(program) && operands <= Number(program !== 'cat')) ||
    (program === 'jq' && operands <= 1 && !args.some(({ text }) => /^-\w*n$/.test(text)))
  );
}

const namesInput = anyCodeHas(/stdin|\breadFileSync\(0|\bopen\(0|\bfileinput\b|\$input\b|\[Console\]::In\b|<&0/gi);
const hasInputCommand = oncePer((code: Code): boolean => commandsOf(code).some(takesInput));
const readsInput = (each: Hook): boolean => namesInput(each) || each.code.some(hasInputCommand);

const setBySettings = oncePer(
  ({ configs }: Project): Set<string> =>
    new Set(configs.map(({ file }) => file.data?.get('env')).flatMap((env) => (isRecord(env) ? Object.keys(env) : []))),
);

const wordsIn = oncePer(({ text }: Code): Set<string> => new Set(text.match(/\b[a-z_]{4,20}\b/g)));

function variableProblems(project: Project, each: Hook): Problem[] {
  return each.code.flatMap((code) => {
    const unset = suspectReadsIn(code).filter(({ name, field }) => {
      // A script's own variable is no part of the environment, unless the script is a shell's.
      const setters = each.code.filter((other) => other !== code || code.language === 'shell');
      if (setBySettings(project).has(name) || setters.some((other) => namesSetIn(other).has(name))) return false;
      // Beside the same field from standard input, the variable is a fallback that does no harm.
      const [key = ''] = field.split('.');
      return !(each.code.some((other) => wordsIn(other).has(key)) && readsInput(each));
    });
    const first = unset.find(({ field }) => field !== 'session_id') ?? unset[0];
    if (!first) return [];
    const { name, span, field } = first;
    const others =
      unset.length > 1
        ? ` The same goes for ${joinSome(unset.filter((read) => read !== first).map((read) => read.name))}.`
        : '';
    return {
      file: code.file,
      span: code.spanOf(span),
      identity: name,
      // A hook can do its job without knowing the session.
      certainty: field === 'session_id' ? 'possible' : 'certain',
      message: `Claude Code never sets ${name}, so this hook does not get the value that it expects.${others}`,
      help: `Read "${field}" from the JSON on standard input, as with: jq -r .${field}`,
    };
  });
}

const firstArgumentIn = oncePer((code: Code): Span | undefined => {
  if (code.language !== 'shell') {
    const match = /\bjson\.loads\(sys\.argv\[1\]|\bJSON\.parse\(process\.argv\[2\]/.exec(code.text);
    return match ? spanOfMatch(match) : undefined;
  }
  if (!/="?\$\{?1/.test(code.text) || /\bset -- /.test(code.text)) return undefined;
  const nodes = [...nodesOf(syntaxOf(code), ({ type }) => type !== 'Function')];
  const taken = nodes.find(
    (node) =>
      node.type === 'Assignment' &&
      /file|path|input|command|cmd|tool|prompt|json|payload/i.test(node.name) &&
      /="?\$(?:1|\{1(?::?-)?\})"?$/.test(node.text),
  );
  return taken && spanOfNode(taken);
});

function argumentProblems(project: Project, each: Hook): Problem[] {
  if (!eventsWithSubject.includes(each.event)) return [];
  return startsOf(project, each.command).flatMap(({ file, command: { words, script, isPiped } }) => {
    const span = !isPiped && words.at(-1) === script?.word && firstArgumentIn(codeOfScript(file));
    if (!span || readsInput(each)) return [];
    return {
      file,
      span,
      message: 'This hook expects its input as an argument, but Claude Code passes none.',
      help: 'Read the JSON on standard input, as with: jq -r .tool_input.file_path',
    };
  });
}

export default defineRule({
  id: 'hooks.input',
  severity: 'warning',
  docs: {
    summary: 'A hook reads its input from a variable or an argument that Claude Code never gives it.',
    why: 'The input comes as JSON on standard input. A guard that tests an empty variable lets everything through, and nobody sees an error.',
    limits:
      'It knows the names that people commonly expect, and only the contract of Claude Code. It does not see a name that is built at run time. It is quiet when the hook also reads that field from standard input, or when any of its scripts sets the variable.',
    source: SOURCES.hooks,
    bad: hook('PostToolUse', runs('prettier --write "$CLAUDE_FILE_PATH"')),
    good: hook('PostToolUse', runs('prettier --write "$(jq -r .tool_input.file_path)"')),
  },
  project(project, { report }) {
    const problems = hooksUnderContract(project).flatMap((each) => {
      const found = variableProblems(project, each);
      return found.length > 0 ? found : argumentProblems(project, each);
    });
    for (const problem of distinct(problems)) report({ ...problem, hosts: [host] });
  },
});
