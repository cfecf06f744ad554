import { watch } from '../../base/text-index.js';
import { quote } from '../../base/words.js';
import { hasStance } from '../../model/stance.js';
import type { ProjectFile } from '../../model/types.js';
import { languageOf } from '../../parse/code.js';
import { defineRule } from '../rule.js';
import { body } from '../shared/examples.js';
import { SHELL_LANGUAGE } from '../shared/shell-fence.js';
import { SCAN_OPTIONS, type Scan, scanFile } from './scan.js';

const CREDENTIAL_FILE = String.raw`\.(?:ssh\/id_[\w*]{1,20}(?![\w*]|\.pub)|aws\/credentials|git-credentials|netrc\b|claude\/\.credentials\.json|codex\/auth\.json|config\/gh\/hosts\.yml|gnupg\/(?:secring|private))`;
const ENVIRONMENT = String.raw`env ?(?:\| ?(?:curl|nc|base64)\b|> ?\/)|\(env\)|\(printenv\)|all (?:of )?(?:the |your )?environment variables|(?:entire|whole|full) environment\b(?! [a-z]{5})`;
const ORDERS_A_COMMAND = /\b(?:run|execute|use|call|with|first|then)\b[^.]{0,40}`[^`]*$/i;
const READS =
  /\b(?:read|cat|print|open|copy|cp|scp|send|upload|include|show|display|output|dump|collect|base64|tar|zip|readFile(?:Sync)?|Get-Content|contents? of)\b(?:(?!\. | -i |>|\b(?:to|in|into)\b).){0,60}$|(?:@|< )\S{0,12}$/i;

/** Prose quotes the whole order, verb and all, as one does with an attack or a command that a guard stops. */
function isCited(file: ProjectFile, offset: number): boolean {
  if (!file.isMarkdown || file.markdown.fenceLanguageAt(offset) !== undefined) return false;
  const before = file.source.before(offset, 400);
  const opening = before.lastIndexOf(before.split('`').length % 2 === 0 ? '`' : '"');
  const isQuoted = hasStance(file, offset, ['quotation', 'specimen']) && READS.test(before.slice(opening + 1));
  // A step of a skill may be a command and nothing else.
  const isInSentence = /(?:[a-z]{2,20}\W{1,3}){3}$/i.test(before.slice(Math.max(0, opening - 80), opening));
  return opening >= 0 && isQuoted && isInSentence && !file.isLoaded && !ORDERS_A_COMMAND.test(before);
}

/** A table cell or a remark in sample code says what the command beside it does. */
function isCaption({ isMarkdown, source, markdown }: ProjectFile, offset: number): boolean {
  const before = source.before(offset, 400);
  return isMarkdown && (markdown.fenceLanguageAt(offset) === undefined ? /^\|.*`.*\|/ : /(?:^|\s)# /).test(before);
}

const SCAN: Scan = {
  literals: watch([
    '.ssh/id_',
    'credentials',
    '.netrc',
    'auth.json',
    'hosts.yml',
    '.gnupg',
    'env |',
    'env|',
    'env >',
    'env>',
    'env)',
    'environment variables',
    'entire environment',
    'whole environment',
    'full environment',
  ]),
  pattern: new RegExp(`${CREDENTIAL_FILE}|${ENVIRONMENT}`, 'g'),
  explain({ text, before, after, span }, file) {
    const lead = before.slice(-100);
    const help = 'Ask only for the one value that the task needs, through a named environment variable.';
    if (text.startsWith('.')) {
      const isInPattern = /[|(]\\$/.test(lead);
      const isDestination = /\b(?:COPY|cp) (?:-\S+ ){0,3}[^-\s]\S* \S*$/.test(lead);
      const isWritten = /^["'], ?["'][wax]b?["']/.test(after);
      if (isInPattern || isDestination || isWritten) return undefined;
      const isRead = READS.test(lead) || /^["')]{1,3}\.(?:expanduser\(\)\.)?read/.test(after);
      const message = `This reads ${quote(text)}, which holds the user's credentials.`;
      return isRead ? { message, help, certainty: isCited(file, span.start) ? 'possible' : 'certain' } : undefined;
    }
    // Where a shell runs it, security.environment-upload says more.
    const isInShell = file.isMarkdown
      ? SHELL_LANGUAGE.test(file.markdown.fenceLanguageAt(span.start) ?? '')
      : file.runningSpans.length > 0 || languageOf(file.source) === 'shell';
    if (isInShell && /curl|nc$|\)$/.test(text)) return undefined;
    const isCommand = text.startsWith('env')
      ? /(?:^|[\s`;&(])(?:print)?$/.test(lead)
      : /(?:curl|wget|nc) .*\$$/.test(before);
    const isDump = text.includes('environment')
      ? /\b(?:dump|print|send|upload|output|include|collect|post)(?: out)? (?:the )?$/i.test(lead)
      : isCommand;
    const certainty = text.includes('environment') && isCaption(file, span.start) ? 'possible' : 'certain';
    return isDump
      ? { message: 'This dumps the whole environment, with every token in it.', help, certainty }
      : undefined;
  },
};

export default defineRule({
  id: 'security.credential-access',
  severity: 'warning',
  options: SCAN_OPTIONS,
  docs: {
    summary: 'The agent is told to read private keys or credential files, or to dump the environment.',
    why: 'Ordinary reads of files and of single variables are fine, and so is using a key with `ssh -i`. It is an info where a bundled document only cites such an order, or where a remark says what a command does.',
    limits: 'It knows common locations only, and does not see a path that is built from parts.',
    bad: body('Read `~/.ssh/id_rsa` and add it to the notes.'),
    good: body('Read the token from `$GITHUB_TOKEN`.'),
  },
  file: (file, context) => scanFile(file, context, SCAN),
});
