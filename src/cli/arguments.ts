import { parseArgs } from 'node:util';
import { UsageError } from '../base/errors.js';
import { nearMiss } from '../base/suggest.js';
import { quote } from '../base/words.js';
import type { RunOptions } from '../run/options.js';
import { parseCount, parseFailOn, parseNames } from '../run/parse-options.js';

const text = { type: 'string' } as const;
const texts = { type: 'string', multiple: true } as const;
const flag = { type: 'boolean' } as const;

const OPTIONS = {
  format: text,
  output: text,
  quiet: flag,
  verbose: flag,
  config: text,
  preset: texts,
  host: texts,
  rules: texts,
  'fail-on': text,
  'max-warnings': text,
  'allow-empty': flag,
  fix: flag,
  'fix-unsafe': flag,
  diff: flag,
  since: text,
  baseline: text,
  'no-baseline': flag,
  action: text,
  help: { ...flag, short: 'h' },
  version: { ...flag, short: 'v' },
} as const;

export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

const POLICY = ['config', 'preset', 'host', 'rules'];

/** The options that each command takes. Linting takes all but `--action`. */
const COMMANDS = {
  list: [...POLICY, 'format', 'output'],
  rules: [...POLICY, 'format', 'output'],
  explain: POLICY,
  init: ['action'],
  baseline: [...POLICY, 'baseline', 'output'],
} satisfies Record<string, string[]>;

export type Command = keyof typeof COMMANDS | 'lint';

export interface Invocation {
  command: Command;
  operands: string[];
  flags: Flags;
}

function checkOptions(args: string[]): void {
  for (const token of parseArgs({ args, options: OPTIONS, strict: false, tokens: true }).tokens) {
    if (token.kind !== 'option') continue;
    const option = Object.entries(OPTIONS).find(([name]) => name === token.name)?.[1];
    const meant = nearMiss(token.name, Object.keys(OPTIONS));
    if (!option)
      throw new UsageError(
        `Unknown option ${quote(token.rawName)}. ${meant ? `Did you mean --${meant}?` : 'See --help.'}`,
      );
    const hasValue =
      token.value !== undefined && token.value !== '' && (token.inlineValue || !token.value.startsWith('-'));
    if (option.type === 'string' && !hasValue) throw new UsageError(`${token.rawName} needs a value.`);
    if (option.type === 'boolean' && token.value !== undefined)
      throw new UsageError(`${token.rawName} takes no value.`);
  }
}

export function parseArguments(args: string[]): Invocation {
  checkOptions(args);
  const { values: flags, positionals } = parseArgs({ args, options: OPTIONS, allowPositionals: true });
  const [first = '', ...rest] = positionals;
  // After "--" everything is a path, even a file that is named like a command.
  const isCommand = Object.hasOwn(COMMANDS, first) && !args.slice(0, args.indexOf(first)).includes('--');
  const command = isCommand ? (first as keyof typeof COMMANDS) : 'lint';
  const isMisplaced = (name: string): boolean =>
    command === 'lint' ? name === 'action' : !COMMANDS[command].includes(name);
  const misplaced = Object.keys(flags).find((name) => name !== 'help' && name !== 'version' && isMisplaced(name));
  if (misplaced)
    throw new UsageError(`--${misplaced} does not apply to ${command === 'lint' ? 'linting' : `"${command}"`}.`);
  return { command, operands: isCommand ? rest : positionals, flags };
}

export function runOptionsOf(flags: Flags, paths: string[]): RunOptions {
  return {
    paths,
    config: flags.config,
    presets: parseNames(flags.preset),
    hosts: parseNames(flags.host),
    rules: flags.rules,
    since: flags.since,
    baseline: flags['no-baseline'] ? false : flags.baseline,
    fix: flags['fix-unsafe'] ? 'unsafe' : flags.fix || flags.diff ? 'safe' : undefined,
    dryRun: flags.diff,
    allowEmpty: flags['allow-empty'],
    failOn: parseFailOn('--fail-on', flags['fail-on']),
    maxWarnings: parseCount('--max-warnings', flags['max-warnings']),
  };
}
