import { pad, wrap } from '../report/terminal.js';
import { COMMANDS, type Command, OPTION_GROUPS, OPTIONS, type OptionName, specOf } from './options.js';

const WIDTH = 80;

function optionLine(name: OptionName, help: string = OPTIONS[name].help): string {
  const option = OPTIONS[name];
  const short = 'short' in option ? `-${option.short}, ` : '';
  return `  ${pad(`${short}--${name} ${'value' in option ? option.value : ''}`, 22)} ${help}`;
}

const usageLine = (usage: string, summary: string): string => `  ${pad(`skillgate ${usage}`, 30)} ${summary}`;
const page = (sections: string[][]): string => `${sections.map((lines) => lines.join('\n')).join('\n\n')}\n`;

export const HELP = page([
  ['skillgate lints Agent Skills and the plugins that ship them.'],
  [
    'Usage',
    usageLine('[paths...]', 'Lint folders, files or globs (default ".")'),
    ...Object.entries(COMMANDS).map(([name, { operands, summary }]) => usageLine(`${name} ${operands}`, summary)),
    usageLine('help COMMAND', "Show a command's options"),
  ],
  ...Object.entries(OPTION_GROUPS).map(([heading, options]) => [
    heading,
    ...(Object.keys(options) as OptionName[]).map((name) => optionLine(name)),
  ]),
  ['Exit codes: 0 passed, 1 findings at or above --fail-on, 2 could not lint.'],
]);

export function helpFor(command: Command): string {
  if (command === 'lint') return HELP;
  const { operands, summary, details, options, help, example } = specOf(command);
  return page([
    [['Usage: skillgate', command, operands, '[options]'].filter(Boolean).join(' ')],
    wrap(`${summary}. ${details}`, WIDTH),
    ['Options', ...options.map((name) => optionLine(name, help?.[name]))],
    ['Example', `  skillgate ${command} ${example}`],
  ]);
}
