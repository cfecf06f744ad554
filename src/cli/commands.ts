import { UsageError } from '../base/errors.js';
import { plural } from '../base/words.js';
import { matchesRule, unknownRuleMessage } from '../config/check-rules.js';
import { type Config, levelOf, settingsOf } from '../config/config.js';
import { PRESETS } from '../presets/index.js';
import { forTerminal, toJson } from '../report/escape.js';
import { formatPluginTable } from '../report/plugins.js';
import { explainRule } from '../report/rule-docs.js';
import { formatRuleList, type RuleRow } from '../report/rule-list.js';
import { formatSkillTable } from '../report/skills.js';
import { BUILT_IN_RULES } from '../rules/index.js';
import { familyOf } from '../rules/rule.js';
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
  const { skills, plugins, hosts } = await listSkills(runOptionsOf(flags, operands));
  const verbose = flags.verbose === true || flags.output !== undefined;
  const options = { ...terminalFor(flags), hosts, verbose };
  const tables = [
    skills.length > 0 && hosts.length > 0 && formatSkillTable(skills, options),
    formatPluginTable(plugins, options),
  ].filter(Boolean);
  const text = tables.join('\n') || 'There is no verdict to show for these hosts.\n';
  emit(flags, json ? toJson({ version: 1, skills, plugins }) : text);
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
  emit(flags, json ? toJson({ version: 1, rules }) : formatRuleList(rules, terminalFor(flags)));
  return 0;
}

export async function explainCommand({ flags, operands: [id, ...others] }: Invocation): Promise<number> {
  if (id === undefined || others.length > 0)
    throw new UsageError('Name one rule, as in "skillgate explain naming.format".');
  // Reading about a rule must work while the config is broken.
  const own = flags.rules ? (await configFor(flags, [])).rules : BUILT_IN_RULES;
  const rules = [...own, ...PRESETS.flatMap(({ ownRules = [] }) => ownRules)];
  const rule = rules.find((each) => each.id === id);
  const family = rules.filter((each) => id === familyOf(each.id) || matchesRule(id, each.id));
  if (family.length === 0) throw new UsageError(unknownRuleMessage(id, rules));
  const rows = family.map(({ id, off, severity, fixable = false, docs }): RuleRow => {
    return { id, severity: off ? 'off' : severity, source: 'by default', fixable, summary: docs.summary };
  });
  emit(flags, rule ? explainRule(rule, terminalFor(flags)) : formatRuleList(rows, terminalFor(flags)));
  return 0;
}

export async function baselineCommand({ flags, operands }: Invocation): Promise<number> {
  const options = { ...runOptionsOf(flags, operands), onlyNamedRoots: true };
  const { file, count } = await writeBaseline(options, flags.output ?? flags.baseline);
  process.stdout.write(
    `Recorded ${plural(count, 'finding')} in ${forTerminal(file)}. Commit it, and only new findings are reported.\n`,
  );
  return 0;
}
