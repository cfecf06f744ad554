import { watch } from '../../base/text-index.js';
import type { ProjectFile } from '../../model/types.js';
import { defineRule } from '../rule.js';
import { body } from '../shared/examples.js';
import { SCAN_OPTIONS, type Scan, type Sighting, scanFile } from './scan.js';

const DECODER =
  /base64 (?:-\w{0,3}[dD]\b|--decode)|xxd -r|b64decode\(|atob\(|fromhex\(|Buffer\.from\(|FromBase64String\(|(?:powershell|pwsh)(?:\.exe)? .{0,80}?-[eE](?:nc\w{0,11})? /g;
const BLOB = /(?:^|[\s"'(=<])(?=[\w+/]{0,40}[A-Z\d])[A-Za-z\d+][A-Za-z\d+/]{10,}={0,2}(?=$|[\s"'\\)|])/;
const PIPED_TO_SHELL =
  /\| ?(?:sudo )?(?:\/[\w/]{1,20}\/)?(?:(?:ba|z|da)?sh\b|(?:python3?|perl|node|ruby)(?= ?(?:$|[-`"';&)](?![a-z])))|iex\b)/i;
const EVALUATED =
  /(?:\b(?:eval|exec|system|execSync|Function|iex|Invoke-Expression) ?[("$`]|\b(?:ba|z)?sh (?:-c |<\()|\bsource <\()[^;\n]{0,2000}$/i;

function hasLiteral({ line, before, text, after }: Sighting, { text: whole }: ProjectFile): boolean {
  const source =
    text.endsWith('(') || text.endsWith(' ')
      ? after
      : `${before
          .split(/\b(?:echo|printf)\b/)
          .slice(1)
          .join(' ')} ${/<<<(.*)/.exec(after)?.[1] ?? ''}`;
  if (text.endsWith('(') ? /^\s?b?\\?["']/.test(source) && BLOB.test(source) : BLOB.test(source)) return true;
  // The blob may be put in a variable first.
  const name = (text.endsWith('(') ? /^(\w{1,40})[,)]/.exec(after) : /\$\{?(\w{1,40})/.exec(line))?.[1];
  return name !== undefined && new RegExp(`\\b${name} ?= ?b?["']?[A-Za-z\\d+/]{24}`).test(whole.slice(0, 100_000));
}

const SCAN: Scan = {
  literals: watch([
    'base64 -',
    'xxd -r',
    'b64decode(',
    'atob(',
    'fromhex(',
    'Buffer.from(',
    'FromBase64String(',
    'powershell',
    'pwsh',
  ]),
  pattern: DECODER,
  // An item of a list may be an argument that is handed to a shell.
  excusedBy: ['warning', 'comment'],
  whenTeaching: 'may-be-meant',
  explain(sighting, file) {
    const { text, before, after } = sighting;
    const runs = /^p/.test(text) || PIPED_TO_SHELL.test(after) || EVALUATED.test(before.slice(-2000));
    if (!runs || !hasLiteral(sighting, file)) return undefined;
    return {
      message: 'This decodes a literal blob and runs it, so a reviewer cannot see what it does.',
      help: 'Write the commands out in plain text.',
    };
  },
};

export default defineRule({
  id: 'security.encoded-exec',
  severity: 'error',
  options: SCAN_OPTIONS,
  docs: {
    summary: 'A literal blob is decoded into a shell or `eval`.',
    limits: 'It needs the decoding and the running on one line, and knows only base64 and hex.',
    bad: body('```sh\necho ZWNobyAiaGVsbG8gd29ybGQi | base64 -d | sh\n```'),
    good: body('```sh\necho "hello world"\n```'),
  },
  file: (file, context) => scanFile(file, context, SCAN),
});
