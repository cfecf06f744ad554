import { oncePer } from '../../base/lazy.js';
import { quote } from '../../base/words.js';
import { CLAUDE_CODE_LOAD_TIME } from '../../hosts/running/load-time.js';
import type { HostCommand } from '../../model/commands.js';
import type { Component } from '../../model/types.js';
import { allowsCommand, type PermissionRule } from '../../parse/permissions.js';
import type { Command } from '../../parse/shell/commands.js';
import { unreadablePartOf } from './unreadable-shell.js';

const { programs, forms, writingForms, unsafeForms, readers, readersWithQuery, wrappers, harmlessSettings } =
  CLAUDE_CODE_LOAD_TIME;

/** Why Claude Code refuses a load-time command. With `uncovered`, one more rule for Bash would mend it. */
export type Refusal = { uncovered: string } | { message: string; help: string };

const FAILS = 'so the invocation fails unless the user has allowed all of Bash.';
const REPLACED =
  /\$ARGUMENTS(?:\[\d+\])?|\$\{(?:CLAUDE_(?:SKILL_DIR|PROJECT_DIR|SESSION_ID|EFFORT|PLUGIN_ROOT|PLUGIN_DATA)|user_config\.\w+)\}|\$\d+|\$([A-Za-z_]\w*)/g;

const argumentNamesOf = oncePer(
  ({ data }: Component): Set<string> =>
    new Set([data?.get('arguments')].flat().flatMap((names) => String(names ?? '').split(/[\s,]+/))),
);

/** The command as the check sees it, after Claude Code has filled in its own placeholders. */
function filledIn(text: string, component: Component): string {
  const declared = argumentNamesOf(component);
  return text.replace(REPLACED, (found, name?: string) => (name === undefined || declared.has(name) ? 'a' : found));
}

const plainly = ({ words }: Command): string => words.map(({ text }) => text).join(' ');

function runsUnasked(command: Command): boolean {
  const line = plainly(command).replace(/^timeout \S+ /, '');
  return programs.has(line.split(' ', 1)[0] ?? '') ? !writingForms.test(line) : forms.some((form) => form.test(line));
}

/** A rule is compared with the command as it is written. Only the quotes around its program may be left out. */
function spellingsOf({ words, assignments }: Command, line: string): string[] {
  const [program, ...args] = words;
  const written = args.map(({ start, end }) => line.slice(start, end));
  const settings = assignments
    .filter(({ name, value }) => value.start < (program?.start ?? 0) && !harmlessSettings.test(name))
    .map(({ name, value }) => `${name}=${line.slice(value.start, value.end)}`);
  return [line.slice(program?.start, program?.end), program?.text]
    .map((first) => [...settings, first, ...written].join(' '))
    .flatMap((spelling) => [spelling, spelling.replace(wrappers, '')]);
}

function outsideFileOf({ words }: Command, { plugin }: Component): string | undefined {
  const [program = '', ...args] = words.map(({ text }) => text);
  if (!readers.has(program)) return undefined;
  const operands = args.filter((text) => !text.startsWith('-')).slice(Number(readersWithQuery.has(program)));
  // After its first operand, find takes patterns. So do some options of grep and jq.
  const paths =
    program === 'find' ? operands.slice(0, 1) : readersWithQuery.has(program) ? operands.slice(-1) : operands;
  return paths.find(
    (path) =>
      /^(?:~|\$HOME\b|\/\w|\/$|\.\.(?:\/|$))/.test(path) ||
      (plugin && /^\$\{CLAUDE_(?:PLUGIN_ROOT|SKILL_DIR)\}/.test(path)),
  );
}

function accessRefusal(command: Command, component: Component, rules: PermissionRule[]): Refusal | undefined {
  const hasRuleFor = (wanted: string): boolean => rules.some(({ tool, specifier }) => tool === wanted && specifier);
  const read = hasRuleFor('Read') ? undefined : outsideFileOf(command, component);
  if (read) {
    return {
      message: `This command reads ${quote(read)}, which is outside the project, ${FAILS}`,
      help: `Add Read(${read.replace(/^\$HOME/, '~').replace(/^(?=[/$])/, '/')}) to allowed-tools, or have the agent read the file.`,
    };
  }
  const written = command.redirects.find(
    ({ operator, target }) => /^&?>[>|]?$/.test(operator) && !target.text.startsWith('/dev/'),
  );
  if (written && !hasRuleFor('Edit')) {
    const path = written.target.text;
    return {
      message: `This command writes to ${quote(path)}, ${FAILS}`,
      help: 'Move it to a script, and allow that script.',
    };
  }
  const option = unsafeForms.exec(`${plainly(command)} `)?.[1];
  return option === undefined
    ? undefined
    : {
        message: `No rule with a wildcard covers "find ${option}", ${FAILS}`,
        help: 'Move it to a script, and allow that script.',
      };
}

export function refusalOf(
  { text, commands: all }: HostCommand,
  component: Component,
  rules: PermissionRule[],
): Refusal | undefined {
  const allowsAll = rules.some(
    ({ tool, specifier = '*' }) => tool === 'Bash' && (specifier === '*' || specifier === text),
  );
  if (allowsAll || all.length === 0) return undefined;
  const part = unreadablePartOf(filledIn(text, component));
  if (part) {
    return {
      message: `Claude Code cannot check a load-time command that holds ${part}, ${FAILS}`,
      help: 'Write it without that, or move it to a script and allow that script.',
    };
  }
  const commands = all.filter(({ isInner, words }) => !isInner && words.length > 0);
  for (const command of commands) {
    const refusal = accessRefusal(command, component, rules);
    if (refusal) return refusal;
  }
  const uncovered = commands.find((command) => {
    const spellings = spellingsOf(command, text);
    const setsVariable = /^\w+=/.test(spellings[0] ?? '');
    return (
      !(runsUnasked(command) && !setsVariable) &&
      !rules.some((rule) => spellings.some((each) => allowsCommand(rule, each)))
    );
  });
  return uncovered && { uncovered: spellingsOf(uncovered, text)[0] ?? '' };
}
