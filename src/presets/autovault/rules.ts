import { entriesOf, isRecord, itemsOf } from '../../base/collections.js';
import { joinPath } from '../../base/paths.js';
import type { Span } from '../../base/span.js';
import { quote } from '../../base/words.js';
import { TOOLS } from '../../hosts/names.js';
import type { ProjectFile, Skill } from '../../model/types.js';
import { defineRule } from '../../rules/rule.js';
import { hitsIn } from '../../rules/shared/prose.js';
import { SHELL_LANGUAGE } from '../../rules/shared/shell-fence.js';

const NETWORK =
  /\b(?:curl|wget) +[-"'$\w]|\bfetch\(|\b(?:requests|httpx|axios|https?)\.(?:get|post|put|request)\(|\burlopen\(/g;
const WRITE =
  /(?<![=<>-])>>? ?(?:~|\/etc|\/tmp|\$HOME)\/|\bwriteFile(?:Sync)?\(|\.write_text\(|\bopen\([^()\n]{1,200}, ?["'][wa]b?["']/g;
const SCRIPT = /\.(?:sh|bash|py|rb|[cm]?js|ts)$/;

function firstUse(skill: Skill, pattern: RegExp): { file: ProjectFile; span: Span }[] {
  const scripts = skill.bundled.filter((file) => SCRIPT.test(file.path) || file.text.startsWith('#!'));
  return [skill.file, ...scripts].flatMap((file) => {
    const [hit] = hitsIn(file, pattern, file.isMarkdown ? file.markdown.start : 0);
    return hit ? { file, span: hit.span } : [];
  });
}

export const capabilities = defineRule({
  id: 'autovault.capabilities',
  severity: 'error',
  locked: true,
  docs: { summary: 'The body or a script uses the network or writes files, although `capabilities` denies it.' },
  skill(skill, { report }) {
    const denials = [
      { key: 'network', denied: false, pattern: NETWORK, act: 'uses the network' },
      { key: 'filesystem', denied: 'readonly', pattern: WRITE, act: 'writes a file' },
    ];
    for (const { key, denied, pattern, act } of denials) {
      for (const use of skill.data?.get('capabilities', key) === denied ? firstUse(skill, pattern) : []) {
        report({
          ...use,
          message: `This ${act}, but capabilities.${key} is ${denied}.`,
          help: 'Declare what the skill does.',
        });
      }
    }
  },
});

function toolsUsed({ file }: Skill): Map<string, Span> {
  const used = new Map<string, Span>();
  for (const {
    match: [, name = ''],
    span,
  } of hitsIn(file, /\b([A-Z]\w{2,30})`? tool\b/g, file.markdown.start)) {
    if (TOOLS.includes(name) && !used.has(name)) used.set(name, { start: span.start, end: span.start + name.length });
  }
  const shell = file.markdown.intendedFences().spans.find(({ language }) => SHELL_LANGUAGE.test(language));
  if (shell && !used.has('Bash')) used.set('Bash', file.source.spanOfLine(file.source.lineAt(shell.start)));
  return used;
}

export const tools = defineRule({
  id: 'autovault.tools',
  severity: 'error',
  locked: true,
  docs: { summary: 'The body uses a tool that `tools_required` or `capabilities.tools` leaves out.' },
  skill(skill, { report }) {
    for (const key of ['tools_required', 'capabilities.tools']) {
      const declared = itemsOf(skill.data?.get(...key.split('.'))).map((name) => String(name).toLowerCase());
      for (const [name, span] of declared.length > 0 ? toolsUsed(skill) : []) {
        if (declared.includes(name.toLowerCase())) continue;
        report({ span, message: `The body uses ${name}, which ${key} does not list.`, help: `Add ${name} to it.` });
      }
    }
  },
});

export const resources = defineRule({
  id: 'autovault.resources',
  severity: 'error',
  locked: true,
  docs: { summary: 'A file under `resources` or `bin` is not in the skill.' },
  skill({ data, folder, bundled }, { report }) {
    const paths = [
      ...itemsOf(data?.get('resources')).map((_, index) => ['resources', index, 'path']),
      ...entriesOf(data?.get('bin')).map(([action]) => ['bin', action, 'command']),
    ];
    for (const path of paths) {
      const named = data?.text(...path);
      if (named === undefined || bundled.some((file) => file.path === joinPath(folder, named))) continue;
      report({
        span: data?.spanOf(...path),
        message: `${quote(named)} is declared, but is not in the skill.`,
        help: 'Add the file, or remove the entry.',
      });
    }
  },
});

export const secretValues = defineRule({
  id: 'autovault.secret-values',
  severity: 'error',
  locked: true,
  docs: { summary: 'An entry of `requires-secrets` holds more than `name`, `description` and `required`.' },
  skill({ data }, { report }) {
    for (const [index, entry] of itemsOf(data?.get('requires-secrets')).entries()) {
      for (const [key, value] of isRecord(entry) ? Object.entries(entry) : []) {
        if (['name', 'description', 'required'].includes(key)) continue;
        const message = `${quote(key)} has no place here. An entry names a secret, and never holds its value.`;
        report({
          span: data?.keySpanOf('requires-secrets', index, key),
          conceal: String(value),
          message,
          help: 'Remove it.',
        });
      }
    }
  },
});
