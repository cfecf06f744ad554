import { UsageError } from '../base/errors.js';
import { plural } from '../base/words.js';
import { unknownRuleMessage } from '../config/check-rules.js';
import { type Config, levelOf, settingsOf } from '../config/config.js';
import { PRESETS } from '../presets/index.js';
import { forTerminal, toJson } from '../report/escape.js';
import { formatRuleDocs } from '../report/rule-docs.js';
import { formatSkillTable } from '../report/skills.js';
import { colorOf, pad } from '../report/terminal.js';
import { BUILT_IN_RULES } from '../rules/index.js';
import { listSkills } from '../run/list.js';
import { parseChoice } from '../run/parse-options.js';
import { openWorkspaces, type Workspace } from '../run/workspace.js';
import { writeBaseline } from '../run/write-baseline.js';
import { type Flags, type Invocation, runOptionsOf } from './arguments.js';
import { emit, terminalFor } from './output.js';

const wantsJson = ({ format = 'text' }: Flags): boolean => parseChoice('--format', format, ['text', 'json']) === 'json';

async function configFor(flags: Flags, paths: string[]): Promise<Config> {
  const [workspace] = (await openWorkspaces({ ...runOptionsOf(flags, paths), baseline: false }, false)) as [Workspace];
  return workspace.gateIn(workspace.tree).config;
}

export async function listCommand({ flags, operands }: Invocation): Promise<number> {
  const json = wantsJson(flags);
  const skills = await listSkills(runOptionsOf(flags, operands));
  emit(flags, json ? toJson({ version: 1, skills }) : formatSkillTable(skills, terminalFor(flags)));
  return 0;
}

export async function rulesCommand({ flags, operands }: Invocation): Promise<number> {
  const json = wantsJson(flags);
  const config = await configFor(flags, operands);
  const rules = config.rules.map((rule) => {
    const setting = settingsOf(config, rule)();
    const source = setting.source === 'recommended' ? (rule.module ?? setting.source) : setting.source;
    return {
      id: rule.id,
      severity: levelOf(rule, setting),
      source,
      fixable: rule.fixable === true,
      summary: rule.docs.summary,
      options: setting.options,
    };
  });
  const { colors } = terminalFor(flags);
  const widest = (key: 'id' | 'source'): number => Math.max(...rules.map((rule) => rule[key].length));
  const rows = rules.map(({ id, severity, source, fixable, summary }) => {
    const paint = severity === 'off' ? colors.dim : colorOf(colors, severity);
    return [
      pad(id, widest('id')),
      paint(pad(severity, 7)),
      pad(forTerminal(source), widest('source')),
      fixable ? 'fix' : '   ',
      colors.dim(summary),
    ].join('  ');
  });
  emit(flags, json ? toJson({ version: 1, rules }) : `${rows.join('\n')}\n`);
  return 0;
}

export async function explainCommand({ flags, operands: [id, ...others] }: Invocation): Promise<number> {
  if (id === undefined || others.length > 0)
    throw new UsageError('Name one rule, as in "skillgate explain naming.format".');
  // Reading about a rule must work while the config is broken.
  const own = flags.rules ? (await configFor(flags, [])).rules : BUILT_IN_RULES;
  const rules = [...own, ...PRESETS.flatMap(({ ownRules = [] }) => ownRules)];
  const rule = rules.find((each) => each.id === id);
  if (!rule) throw new UsageError(unknownRuleMessage(id, rules));
  emit(flags, formatRuleDocs(rule));
  return 0;
}

export async function baselineCommand({ flags, operands }: Invocation): Promise<number> {
  const { file, count } = await writeBaseline(runOptionsOf(flags, operands), flags.output ?? flags.baseline);
  process.stdout.write(
    `Recorded ${plural(count, 'finding')} in ${forTerminal(file)}. Commit it, and only new findings are reported.\n`,
  );
  return 0;
}
