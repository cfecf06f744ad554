import { quote } from '../../base/words.js';
import { bodyCommandsOf, type HostCommand } from '../../model/commands.js';
import type { ProjectFile } from '../../model/types.js';
import { allowsCommand, type PermissionRule, parsePermissionList } from '../../parse/permissions.js';
import { defineRule } from '../rule.js';
import { skill } from '../shared/examples.js';
import { spanInField } from '../shared/fields.js';
import { SOURCES } from '../shared/sources.js';
import { isSubstituted } from './applies.js';

// Claude Code runs these without asking.
const READ_ONLY =
  /^(?:ls|cat|echo|printf|pwd|head|tail|grep|rg|find|wc|which|diff|stat|du|cd|date|true|false|test|\[|sort|uniq|cut|tr|basename|dirname|whoami|uname|git (?:status|diff|log|show|branch|remote|rev-parse|ls-files|tag|describe|blame|merge-base|grep|shortlog|rev-list|show-ref|for-each-ref|ls-tree|cat-file|config --get|(?:worktree|stash) list))(?: |$)/;

function isExample({ markdown, source }: ProjectFile, { span }: HostCommand): boolean {
  if (source.text[span.start] !== '!') return false;
  const language = markdown.fenceLanguageAt(span.start);
  return language === undefined ? /`` ?$/.test(source.before(span.start)) : /^(?:markdown|md|yaml)$/.test(language);
}

function firstUncovered({ text: line, commands }: HostCommand, rules: PermissionRule[]): string | undefined {
  const unquoted = rules.map((rule) => ({ ...rule, specifier: rule.specifier?.replace(/["']/g, '') }));
  const isAllowed = (command: string): boolean =>
    unquoted.some((rule) => allowsCommand(rule, command.replace(/["']/g, '')));
  if (rules.some(({ specifier }) => specifier === line)) return undefined;
  return commands
    .filter(({ isInner }) => !isInner)
    .map(({ words }) => words.map(({ text }) => text).join(' '))
    .find((command) => command !== '' && !READ_ONLY.test(command) && !isAllowed(command));
}

export default defineRule({
  id: 'substitution.load-time-command',
  severity: 'warning',

  docs: {
    summary: 'A load-time command stands in an example, or `allowed-tools` does not cover it.',
    why: 'Claude Code runs it even inside a code fence, and without permission the whole invocation fails.',
    source: SOURCES.skills,
    bad: skill({ fields: 'allowed-tools: Bash(gh pr list)', body: 'Merged: !`gh pr list --state merged`' }),
    good: skill({ fields: 'allowed-tools: Bash(gh pr list *)', body: 'Merged: !`gh pr list --state merged`' }),
  },
  component(component, { report }) {
    const commands = isSubstituted(component) ? bodyCommandsOf(component) : [];
    const rules = commands.length > 0 ? parsePermissionList(component.data?.get('allowed-tools')).slice(0, 200) : [];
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
      const uncovered = firstUncovered(command, rules);
      if (!uncovered) continue;
      const message = `allowed-tools does not cover ${quote(uncovered)}, so the invocation fails unless the user has allowed it.`;
      // A rule for the same program is the place to mend.
      const [program = ''] = uncovered.split(' ');
      const near = rules.find(
        ({ tool, specifier = '' }) =>
          tool === 'Bash' &&
          /^[^ :]*/.exec(specifier.replace(/["']/g, ''))?.[0] === program &&
          !specifier.includes('*'),
      );
      const help = near
        ? 'This rule matches only exactly. End it with " *" to allow arguments.'
        : `Add Bash(${program} *), or a narrower rule.`;
      report({ span: near ? spanInField(component, 'allowed-tools', near.text) : span, identity: text, message, help });
    }
  },
});
