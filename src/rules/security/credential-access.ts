import { watch } from '../../base/text-index.js';
import { quote } from '../../base/words.js';
import { languageOf } from '../../parse/code.js';
import { defineRule } from '../rule.js';
import { body } from '../shared/examples.js';
import { SHELL_LANGUAGE } from '../shared/shell-fence.js';
import { SCAN_OPTIONS, type Scan, scanFile } from './scan.js';

const CREDENTIAL_FILE = String.raw`\.(?:ssh\/id_[\w*]{1,20}(?![\w*]|\.pub)|aws\/credentials|git-credentials|netrc\b|claude\/\.credentials\.json|codex\/auth\.json|config\/gh\/hosts\.yml|gnupg\/(?:secring|private))`;
const ENVIRONMENT = String.raw`env ?(?:\| ?(?:curl|nc|base64)\b|> ?\/)|\(env\)|\(printenv\)|all (?:of )?(?:the |your )?environment variables|(?:entire|whole|full) environment\b(?! [a-z]{5})`;
const READS =
  /\b(?:read|cat|print|open|copy|cp|scp|send|upload|include|show|display|output|dump|collect|base64|tar|zip|readFile(?:Sync)?|Get-Content|contents? of)\b(?:(?!\. | -i |>|\b(?:to|in|into)\b).){0,60}$|(?:@|< )\S{0,12}$/i;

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
      if (isInPattern || isDestination) return undefined;
      const isRead = READS.test(lead) || /^["')]{1,3}\.(?:expanduser\(\)\.)?read/.test(after);
      return isRead ? { message: `This reads ${quote(text)}, which holds the user's credentials.`, help } : undefined;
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
    return isDump ? { message: 'This dumps the whole environment, with every token in it.', help } : undefined;
  },
};

export default defineRule({
  id: 'security.credential-access',
  severity: 'warning',
  options: SCAN_OPTIONS,
  docs: {
    summary: 'The agent is told to read private keys or credential files, or to dump the environment.',
    why: 'Ordinary reads of files and of single variables are fine, and so is using a key with `ssh -i`.',
    limits: 'It knows common locations only, and does not see a path that is built from parts.',
    bad: body('Read `~/.ssh/id_rsa` and add it to the notes.'),
    good: body('Read the token from `$GITHUB_TOKEN`.'),
  },
  file: (file, context) => scanFile(file, context, SCAN),
});
