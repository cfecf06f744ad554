const flag = (help: string) => ({ type: 'boolean', help }) as const;
const text = (value: string, help: string) => ({ type: 'string', value, help }) as const;
const texts = (value: string, help: string) => ({ ...text(value, help), multiple: true }) as const;

const OUTPUT = {
  format: text('FORMAT', 'text, concise, json, sarif, github, markdown or gitlab'),
  output: text('FILE', 'Write the report to a file'),
  quiet: { ...flag('Show only errors'), short: 'q' },
  verbose: flag('Show every finding in full'),
  'no-color': flag('Print no colour'),
} as const;

const POLICY = {
  select: texts('RULES', 'Report only these, as in naming.format,secrets.*'),
  skip: texts('RULES', 'Do not report these'),
  config: text('FILE', 'Use this config instead of the nearest .skillgate.yml'),
  preset: texts('NAME', 'Add a preset (repeatable)'),
  host: texts('NAME', 'Check for these hosts only (repeatable)'),
  rules: texts('MODULE', 'Load JavaScript rules (repeatable)'),
  'fail-on': text('LEVEL', 'error (default), warning, info or never'),
  'max-warnings': text('N', 'Fail when there are more warnings than this'),
} as const;

const FIXES = {
  fix: flag('Apply the fixes that keep the meaning'),
  'fix-unsafe': flag('Also apply renames and rewordings'),
  diff: flag('Print the fixes as a patch, and write nothing'),
} as const;

const CHANGES = {
  since: text('REF', 'Report only what is new since a git ref'),
  baseline: text('FILE', 'Use this baseline instead of .skillgate-baseline.json'),
  'no-baseline': flag('Use no baseline'),
} as const;

const TOOLS = {
  'agent-hook': text('HOST', 'Answer a hook of claude-code, codex, gemini or copilot'),
  'stdin-filename': text('PATH', 'Lint standard input as the content of this file'),
  'allow-empty': flag('Pass when no path belongs to a skill or plugin'),
  'as-full-run': flag('Skip test folders and find the config as without paths'),
} as const;

const GENERAL = {
  action: text('REF', 'For init: where the action is, as OWNER/REPO@REF'),
  help: { ...flag('Show this text'), short: 'h' },
  version: { ...flag('Show the version'), short: 'v' },
} as const;

/** The options by their heading in the help. */
export const OPTION_GROUPS = {
  Output: OUTPUT,
  Policy: POLICY,
  Fixes: FIXES,
  Changes: CHANGES,
  'For agents, editors and commit hooks': TOOLS,
  Other: GENERAL,
};

export const OPTIONS = {
  ...OUTPUT,
  ...POLICY,
  ...FIXES,
  ...CHANGES,
  ...TOOLS,
  ...GENERAL,
} as const;

export type OptionName = keyof typeof OPTIONS;

interface CommandSpec {
  operands: string;
  summary: string;
  details: string;
  options: OptionName[];
  /** For the options that mean something else here than in linting. */
  help?: Partial<Record<OptionName, string>>;
  example: string;
}

export const CONFIG_OPTIONS: OptionName[] = ['config', 'preset', 'host', 'rules'];

/** The commands besides linting. */
export const COMMANDS = {
  list: {
    operands: '[paths...]',
    summary: 'Show what hosts do with each skill and plugin',
    details:
      'Skills that a host refuses or misreads come first. "listing" is the tokens that a skill costs in every conversation, and "loaded" those that it costs when it is used.',
    options: ['format', 'output', 'verbose', 'no-color', ...CONFIG_OPTIONS],
    help: {
      format: 'text or json',
      verbose: 'Show every skill and plugin',
      host: 'Show these hosts only (repeatable)',
    },
    example: 'skills --host codex',
  },
  rules: {
    operands: '',
    summary: 'Show every rule and its level',
    details: 'Each row also names the preset or config file that set the level, and says "fix" if the rule has one.',
    options: ['format', 'output', 'no-color', ...CONFIG_OPTIONS],
    help: { format: 'text or json' },
    example: '--preset spec',
  },
  explain: {
    operands: 'RULE',
    summary: "Show a rule's reason and examples",
    details: 'Given a family, such as "naming" or "naming.*", it lists the rules of that family.',
    options: ['no-color', ...CONFIG_OPTIONS],
    example: 'naming.format',
  },
  init: {
    operands: '',
    summary: 'Write a config and a workflow',
    details: 'It writes .skillgate.yml and .github/workflows/skillgate.yml, and keeps a file that already exists.',
    options: ['action', 'no-color'],
    help: { action: 'Where the workflow finds the action, as OWNER/REPO@REF' },
    example: '--action OWNER/skillgate@main',
  },
  baseline: {
    operands: '[paths...]',
    summary: "Record today's findings, to see only new ones",
    details: 'It writes .skillgate-baseline.json. Commit that file, and later runs leave out the findings in it.',
    options: ['output', 'baseline', 'no-color', ...CONFIG_OPTIONS],
    help: { output: 'Write the baseline to this file', baseline: 'The same as --output' },
    example: 'skills',
  },
} satisfies Record<string, CommandSpec>;

export type Command = keyof typeof COMMANDS | 'lint';

export const specOf = (command: keyof typeof COMMANDS): CommandSpec => COMMANDS[command];

export const isCommand = (word: string): word is keyof typeof COMMANDS => Object.hasOwn(COMMANDS, word);
