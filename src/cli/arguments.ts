import { existsSync } from 'node:fs';
import { parseArgs } from 'node:util';
import { UsageError } from '../base/errors.js';
import { didYouMean, nearMiss } from '../base/suggest.js';
import { joinWords, quote } from '../base/words.js';
import type { RunOptions } from '../run/options.js';
import { parseCount, parseFailOn, parseNames } from '../run/parse-options.js';
import { COMMANDS, CONFIG_OPTIONS, type Command, isCommand, OPTIONS, type OptionName, specOf } from './options.js';

export type Flags = ReturnType<typeof parseArgs<{ options: typeof OPTIONS }>>['values'];

export interface Invocation {
  command: Command;
  operands: string[];
  flags: Flags;
}

/** What other linters call linting. */
const LINT_WORDS = ['check', 'lint'];

const HOOK_OPTIONS: OptionName[] = [
  ...CONFIG_OPTIONS,
  'select',
  'skip',
  'quiet',
  'baseline',
  'no-baseline',
  'no-color',
];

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

function commandToHelpWith(word: string | undefined): Command {
  if (word === undefined || [...LINT_WORDS, 'help', 'version'].includes(word)) return 'lint';
  if (isCommand(word)) return word;
  const names = Object.keys(COMMANDS);
  throw new UsageError(
    `No command is named ${quote(word)}. ${didYouMean(word, names) ?? `Choose from ${joinWords(names, 'or')}.`}`,
  );
}

/** Reads the first word as a command. The words that other tools use count only where no path has that name. */
function interpret([first = '', ...rest]: string[], flags: Flags): Invocation | undefined {
  if (isCommand(first)) return { command: first, operands: rest, flags };
  if (first === '' || existsSync(first)) return undefined;
  if (LINT_WORDS.includes(first)) return { command: 'lint', operands: rest, flags };
  if (first === 'version') return { command: 'lint', operands: [], flags: { version: true } };
  if (first === 'help') return { command: commandToHelpWith(rest[0]), operands: [], flags: { help: true } };
  const meant = nearMiss(first, [...Object.keys(COMMANDS), ...LINT_WORDS, 'help', 'version']);
  if (meant && /^[a-z]+$/.test(first))
    throw new UsageError(`No such file or folder: ${quote(first)}. Did you mean "skillgate ${meant}"?`);
  return undefined;
}

function checkPlacement({ command, flags }: Invocation): void {
  const given = (Object.keys(flags) as OptionName[]).filter((name) => name !== 'help' && name !== 'version');
  const refuse = (isAllowed: (name: OptionName) => boolean, subject: string): void => {
    const misplaced = given.find((name) => !isAllowed(name));
    if (misplaced) throw new UsageError(`--${misplaced} does not apply to ${subject}.`);
  };
  if (command !== 'lint') refuse((name) => specOf(command).options.includes(name), `"${command}"`);
  else if (flags['agent-hook']) refuse((name) => name === 'agent-hook' || HOOK_OPTIONS.includes(name), '--agent-hook');
  else refuse((name) => name !== 'action', 'linting');
}

export function parseArguments(args: string[]): Invocation {
  checkOptions(args);
  const { values, positionals, tokens } = parseArgs({ args, options: OPTIONS, allowPositionals: true, tokens: true });
  // After "--", and from a commit hook, everything is a path, even a file that is named like a command.
  const arePaths = tokens.find(({ kind }) => kind !== 'option')?.kind === 'option-terminator' || values['as-full-run'];
  const invocation = (arePaths ? undefined : interpret(positionals, values)) ?? {
    command: 'lint',
    operands: positionals,
    flags: values,
  };
  checkPlacement(invocation);
  return invocation;
}

export function runOptionsOf(flags: Flags, paths: string[]): RunOptions {
  return {
    paths,
    config: flags.config,
    presets: parseNames(flags.preset),
    hosts: parseNames(flags.host),
    rules: flags.rules,
    select: parseNames(flags.select),
    skip: parseNames(flags.skip),
    since: flags.since,
    baseline: flags['no-baseline'] ? false : flags.baseline,
    fix: flags['fix-unsafe'] ? 'unsafe' : flags.fix || flags.diff ? 'safe' : undefined,
    dryRun: flags.diff,
    allowEmpty: flags['allow-empty'],
    skipTestFolders: flags['as-full-run'],
    useConfigOfCwd: flags['as-full-run'],
    failOn: parseFailOn('--fail-on', flags['fail-on']),
    maxWarnings: parseCount('--max-warnings', flags['max-warnings']),
  };
}
