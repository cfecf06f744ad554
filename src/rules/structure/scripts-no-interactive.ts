import { oncePer } from '../../base/lazy.js';
import { extensionOf, nameOf, relativePath } from '../../base/paths.js';
import { codeOfScript, syntaxOf } from '../../model/code.js';
import { isNamedInSkill } from '../../model/file-stance.js';
import { hasStance } from '../../model/stance.js';
import type { ProjectFile, Skill } from '../../model/types.js';
import { commandsIn } from '../../parse/shell/commands.js';
import { defineRule } from '../rule.js';
import { body } from '../shared/examples.js';
import { hitsIn } from '../shared/prose.js';

interface Language {
  prompt: RegExp;
  /** Comments and strings, in which a prompt is only text. */
  inert?: RegExp;
  /** A sign that the script copes without a terminal, or that the name means something else in it. */
  exempt: RegExp;
}

const HASH_COMMENTS_AND_STRINGS = /"""[\s\S]*?"""|'''[\s\S]*?'''|"[^"\n]*"|'[^'\n]*'|#.*/g;
const PYTHON: Language = {
  prompt: /(?<![\w.])(?:raw_)?input\(|(?<!\w)getpass\(/g,
  inert: HASH_COMMENTS_AND_STRINGS,
  exempt: /isatty|EOFError|def input\(|try:\n.*input\(.*\n(?:.*\n){0,4}? *except(?: Exception\b.*)?:/,
};
const RUBY: Language = {
  prompt: /(?<![\w.])gets\b/g,
  inert: HASH_COMMENTS_AND_STRINGS,
  exempt: /tty\?|isatty|while .{0,40}gets/,
};
const JAVASCRIPT: Language = {
  prompt: /(?<![\w.])prompt\(|\.question\(/g,
  inert: /\/\*[\s\S]*?(?:\*\/|$)|"[^"\n]*"|'[^'\n]*'|`[^`]*`|\/\/.*/g,
  exempt: /isTTY|(?:function|const|let) prompt\b(?![\s\S]{0,400}\.question\()/,
};
const SHELL: Language = { prompt: /(?<![\w$-])(?:read|select)(?![\w=-])/g, exempt: /-t [01] / };

// The script asks only in a mode of its own, or can be told not to.
const OPTIONAL_PROMPTS = /--(?:(?:non?-)?interactive|yes|no-(?:input|prompts?))\b|def \w*interactive/;
const MAY_SKIP_PROMPTS = /--(?:force|confirm|auto|batch)\b|\bargs\.(?:yes|force)\b|["' ]-y\b/;

const LANGUAGES: Record<string, Language> = {
  '.py': PYTHON,
  '.rb': RUBY,
  '.sh': SHELL,
  '.bash': SHELL,
  ...Object.fromEntries(['.js', '.mjs', '.cjs', '.ts'].map((extension) => [extension, JAVASCRIPT])),
};

const commandsByStart = oncePer(
  (file: ProjectFile) =>
    new Map(
      commandsIn(syntaxOf(codeOfScript(file)))
        .filter(({ isInner }) => !isInner)
        .map((command) => [command.words[0]?.start, command]),
    ),
);

function readsTerminal(file: ProjectFile, offset: number): boolean {
  const { source } = file;
  const before = source.before(offset);
  const line = before + source.after(offset);
  if (/^\s*select \w+ in /.test(line)) return before.trim() === '';
  const command = commandsByStart(file).get(offset);
  if (!command) return false;
  const rest = command.args.map(({ text }) => text);
  if (line.includes('/dev/tty')) return true;
  if (command.redirectsInput || command.isPiped || /\b(?:while|until)\b/.test(before)) return false;
  const asks = rest.some((word) => /^-[a-z]*[ps]/.test(word));
  // A bare read after a printed question waits for a person too.
  return asks || /(?:echo|printf) .*[?:\]] ?["']\s*$/.test(source.before(offset - before.length - 1));
}

const BRANCH = /^\s*(?:\} ?)?(?:if|elif|else|elsif|unless|except|catch)\b(?!.*__main__)/;

/** The script asks only in a special case, such as a missing setting or a file that it would overwrite. */
function isOnlyFallback({ source, text }: ProjectFile, offset: number): boolean {
  const before = source.before(offset);
  if (/(?:\b(?:or|else)|\|\||\?\?) (?:await )?[\w.]*$/.test(before)) return true;
  const depthOf = (line: string): number => line.search(/\S|$/);
  const lineStart = offset - before.length;
  const above = text.slice(Math.max(0, lineStart - 1000), lineStart).split('\n');
  const depth = depthOf(before);
  return BRANCH.test(above.findLast((line) => line.trim() !== '' && depthOf(line) < depth) ?? '');
}

const FOR_A_PERSON = /interactive|wizard|getpass|\bread -\w*s/i;

const YES_OR_NO = /\by(?:es)?\/no?\b|\bconfirm|\bare you sure\b/i;

/** It asks for consent, which is the point, and the agent can pipe an answer in. */
const asksForConsent = ({ text }: ProjectFile, offset: number): boolean =>
  YES_OR_NO.test(text.slice(offset, offset + 200).split('\n', 1)[0] ?? '');

/** The script, or the skill where it names the script, says that a person is to answer. */
function isMeantToAsk({ path, text }: ProjectFile, skill: Skill): boolean {
  const at = skill.file.text.indexOf(nameOf(path));
  return FOR_A_PERSON.test(text) || FOR_A_PERSON.test(skill.file.text.slice(Math.max(0, at - 200), at + 200));
}

export default defineRule({
  id: 'structure.scripts-no-interactive',
  severity: 'warning',
  oncePerFile: true,
  docs: {
    summary: 'A bundled script waits for input from a terminal.',
    why: 'An agent has none, so the script hangs or fails. Reading piped input is fine, and so is a script that tests for a terminal or has a flag such as `--yes` or `--interactive`.',
    limits:
      'It is only an info when SKILL.md does not name the script, when the question is in a branch, for consent or for a password, when the script is described as interactive, or when the script has a flag such as `--force` that may skip the question.',
    bad: body('Run `python scripts/tag.py`.', { 'scripts/tag.py': 'tag = input("Tag? ")\n' }),
    good: body('Run `python scripts/tag.py TAG`.', { 'scripts/tag.py': 'import sys\ntag = sys.argv[1]\n' }),
  },
  file(file, { report }) {
    const language = LANGUAGES[extensionOf(file.path)];
    if (!language || !file.skill || !/^(?:(?:scripts?|bin)\/|[^/]+$)/.test(relativePath(file.skill.folder, file.path)))
      return;
    const hits = [...hitsIn(file, language.prompt)];
    if (hits.length === 0 || language.exempt.test(file.text) || OPTIONAL_PROMPTS.test(file.text)) return;
    const code = language.inert && file.text.replace(language.inert, (inert) => ' '.repeat(inert.length));
    // A script that the agent is never told of is for people, and one with a flag has a way round its question.
    const isForAgent = isNamedInSkill(file) && !hasStance(file, 0, ['template']);
    const certainty =
      isForAgent && !MAY_SKIP_PROMPTS.test(file.text) && !isMeantToAsk(file, file.skill) ? 'likely' : 'possible';
    for (const { span, match } of hits) {
      if (code ? code[span.start] === ' ' : !readsTerminal(file, span.start)) continue;
      const message = `"${match[0].replace(/^\.|\($/g, '')}" waits for someone to type. An agent has no terminal, so the script hangs or fails here.`;
      report({
        span,
        certainty: isOnlyFallback(file, span.start) || asksForConsent(file, span.start) ? 'possible' : certainty,
        message,
        help: 'Take the value from an argument, an environment variable or piped input.',
      });
    }
  },
});
