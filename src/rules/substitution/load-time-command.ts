import { oncePer } from '../../base/lazy.js';
import { joinPath } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import { bodyCommandsOf, type HostCommand } from '../../model/commands.js';
import type { Project } from '../../model/project.js';
import type { Component, ProjectFile } from '../../model/types.js';
import { allowsCommand, type PermissionRule, parsePermissionList } from '../../parse/permissions.js';
import { defineRule } from '../rule.js';
import { skill } from '../shared/examples.js';
import { spanInField } from '../shared/fields.js';
import { SOURCES } from '../shared/sources.js';
import { isSubstituted } from './applies.js';
import { refusalOf } from './refusal.js';

const MOST_RULES = 200;

function isExample({ markdown, source }: ProjectFile, { span }: HostCommand): boolean {
  if (source.text[span.start] !== '!') return false;
  const language = markdown.fenceLanguageAt(span.start);
  return language === undefined ? /`` ?$/.test(source.before(span.start)) : /^(?:markdown|md|yaml)$/.test(language);
}

const rulesIn = (value: unknown): PermissionRule[] => parsePermissionList(value).slice(0, MOST_RULES);
const ownRulesOf = oncePer(({ data }: Component) => rulesIn(data?.get('allowed-tools')));
const allowedIn = oncePer(({ data }: ProjectFile) => rulesIn(data?.get('permissions', 'allow')));

/** A project's own skill may also count on what the project's settings allow. */
function rulesFor(component: Component, { files }: Project): PermissionRule[] {
  const { projectFolder } = component;
  const settings =
    projectFolder === undefined ? undefined : files.find(joinPath(projectFolder, '.claude/settings.json'));
  return [...ownRulesOf(component), ...(settings ? allowedIn(settings) : [])];
}

const unquoted = (text: string): string => text.replace(/["']/g, '');

/** A rule for the same program is the place to mend. */
function nearMiss(uncovered: string, component: Component): { rule: PermissionRule; help: string } | undefined {
  const [program = ''] = unquoted(uncovered).split(' ');
  for (const rule of ownRulesOf(component)) {
    const specifier = unquoted(rule.specifier ?? '');
    if (allowsCommand({ ...rule, specifier }, unquoted(uncovered)))
      return {
        rule,
        help: 'Quotes count when a rule is matched. Write them the same way in the rule and in the command.',
      };
    if (rule.tool === 'Bash' && /^[^ :]*/.exec(specifier)?.[0] === program && !specifier.includes('*'))
      return { rule, help: 'This rule matches only exactly. End it with " *" to allow arguments.' };
  }
  return undefined;
}

export default defineRule({
  id: 'substitution.load-time-command',
  severity: 'warning',
  docs: {
    summary: 'A load-time command stands in an example, or Claude Code refuses to run it.',
    why: 'Claude Code runs it even inside a code fence, and without permission the whole invocation fails. Beyond some read-only programs, each command needs a rule in `allowed-tools`. Most variables and `$(...)`, and files outside the project, are refused even with a rule such as `Bash(git *)`.',
    limits:
      "It follows Claude Code's default permission mode, and cannot see the user's own settings. It does not know every option that makes a read-only program need permission, and takes a `Read` or `Edit` rule with any path as enough.",
    source: SOURCES.skills,
    bad: skill({ fields: 'allowed-tools: Bash(gh pr list)', body: 'Merged: !`gh pr list --state merged`' }),
    good: skill({ fields: 'allowed-tools: Bash(gh pr list *)', body: 'Merged: !`gh pr list --state merged`' }),
  },
  component(component, { report, project }) {
    const commands = isSubstituted(component) ? bodyCommandsOf(component) : [];
    const rules = commands.length > 0 ? rulesFor(component, project) : [];
    for (const command of commands) {
      const { span, text } = command;
      if (isExample(component.file, command)) {
        report({
          span,
          message: `${quote(text)} is shown as an example, but Claude Code runs it when the file loads.`,
          help: 'Describe it in words, or move it to a bundled file.',
        });
        continue;
      }
      const refusal = refusalOf(command, component, rules);
      if (!refusal || !('uncovered' in refusal)) {
        report(refusal && { span, identity: text, ...refusal });
        continue;
      }
      const { uncovered } = refusal;
      const near = nearMiss(uncovered, component);
      report({
        span: near ? spanInField(component, 'allowed-tools', near.rule.text) : span,
        identity: text,
        message: `allowed-tools does not cover ${quote(uncovered)}, so the invocation fails unless the user has allowed it.`,
        help: near?.help ?? `Add Bash(${uncovered.split(' ')[0]} *), or a narrower rule.`,
      });
    }
  },
});
