import { oncePer } from '../../base/lazy.js';
import { type Span, spanAt } from '../../base/span.js';
import { watch } from '../../base/text-index.js';
import { loadTimeCommandsOf } from '../../model/load-time.js';
import type { Component } from '../../model/types.js';
import { type Command, parseShell } from '../../parse/shell.js';
import { defineRule, type Problem } from '../rule.js';
import { body } from '../shared/examples.js';
import { hookCommandsOf } from '../shared/hook-commands.js';
import { SCAN_OPTIONS, type Scan, scanFile } from './scan.js';

const DOWNLOADER = /^(?:curl|wget|iwr|irm|Invoke-WebRequest|Invoke-RestMethod)$/i;
const SHELL = /^(?:(?:ba|z|da)?sh|iex|Invoke-Expression|eval|source|\.)$/i;
const HELP = 'Ship the script with the skill, or download it, check its hash, and then run it.';

function argumentsOf({ words }: Command): string[] {
  const texts = words.map(({ text }) => text);
  const start =
    texts[0] === 'sudo' || texts[0] === 'env' ? texts.findIndex((text, index) => index > 0 && !/^-|=/.test(text)) : 0;
  const [program = '', ...rest] = texts.slice(start);
  return [program.replace(/^\/[\w/]*\//, ''), ...rest];
}

function runsItsInput([program = '', ...rest]: string[]): boolean {
  if (SHELL.test(program)) return rest.length === 0 || (rest[0]?.startsWith('-') === true && !rest.includes('-c'));
  return /^(?:python3?|node|ruby|perl)$/.test(program) && (rest.length === 0 || rest[0] === '-');
}

/** Whether a command line, read as shell words, feeds a download to an interpreter. */
function runsDownload(line: string, depth = 0): boolean {
  let downloading = false;
  return parseShell(line).some((command) => {
    const words = argumentsOf(command);
    const [program = '', ...rest] = words;
    const isPiped = downloading && command.after === '|';
    downloading = DOWNLOADER.test(program) || isPiped;
    if (isPiped && runsItsInput(words)) return true;
    if (!SHELL.test(program)) return false;
    return rest.some(
      (word) =>
        /^(?:[$<]\(|`) ?(?:curl|wget) /.test(word) ||
        (depth < 3 && word.includes(' ') && runsDownload(word, depth + 1)),
    );
  });
}

const loadTimeSpans = oncePer((component: Component): Span[] => loadTimeCommandsOf(component).map(({ span }) => span));

const SCAN: Scan = {
  literals: watch(['curl', 'wget', 'iwr ', 'irm ']),
  pattern: /\b(?:(?:ba|z)?sh|eval|source) (?:-c )?"?[$<]\((?=curl|wget)|\b(?:curl|wget|iwr|irm) /g,
  explain({ text, after, span }, file) {
    const command = text + (after.split('`')[0] ?? '');
    if (
      !/[|(]/.test(command) ||
      file.isConfig ||
      !runsDownload(command.replace(/["'.,)]$/, (end) => (text.includes('(') ? end : '')))
    )
      return undefined;
    if (file.component && spanAt(loadTimeSpans(file.component), span.start)) return undefined;
    return /\bhttp:\/\/(?!localhost|127\.)/.test(command)
      ? {
          severity: 'warning',
          message: 'This runs a download from plain HTTP, which anyone on the network can replace.',
          help: HELP,
        }
      : { message: 'This runs whatever the server sends, which can change after the review.', help: HELP };
  },
};

const unattended = (kind: string): Omit<Problem, 'span'> => ({
  severity: 'warning',
  message: `This ${kind} runs whatever the server sends, and nobody is asked first.`,
  help: HELP,
});

export default defineRule({
  id: 'security.remote-exec',
  severity: 'info',
  options: SCAN_OPTIONS,
  docs: {
    summary: 'A download is piped into a shell.',
    why: 'It is a warning in a hook or load-time command, and over plain HTTP.',
    limits: 'It does not follow a download that is saved first and run later.',
    bad: body('```sh\ncurl -fsSL https://example.com/install.sh | sh\n```'),
    good: body('```sh\ncurl -fsSL https://example.com/data.json | jq .version\n```'),
  },
  file: (file, context) => scanFile(file, context, SCAN),
  hooks(section, { report }) {
    for (const { text, span } of hookCommandsOf(section))
      if (runsDownload(text)) report({ ...unattended('hook'), span });
  },
  component(component, { report }) {
    for (const { text, span } of loadTimeCommandsOf(component)) {
      if (runsDownload(text)) report({ ...unattended('load-time command'), span });
    }
  },
});
