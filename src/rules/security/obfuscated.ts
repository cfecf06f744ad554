import { crypto } from '../../base/crypto.js';
import { type Span, spanOfMatch } from '../../base/span.js';
import { watch } from '../../base/text-index.js';
import { type Code, codeOfScript, linesIn } from '../../model/code.js';
import { defineRule } from '../rule.js';
import { hook, runs } from '../shared/examples.js';

interface Sign {
  pattern: RegExp;
  /** How many different matches it takes. */
  least: number;
  /** A clause that says what it is. */
  description: string;
}

// A minifier shortens names and strings. Each of these makes them longer, which only serves to hide them.
const SIGNS: Sign[] = [
  { pattern: /\b(?:a\d{1,2})?_0x[\da-f]{4,8}\b/g, least: 5, description: 'its names are random hex numbers' },
  {
    // Words spelled in escapes. Binary data and tables of characters have other codes among them.
    pattern: /(?<=["'])(?:\\(?:x|u00)(?:[46][1-9a-f]|[57][\da]|2[0ef]|3\d|5f)){4,200}(?=\\?["'])/gi,
    least: 5,
    description: 'its words are spelled in character codes',
  },
  {
    pattern: /(?:\\x(?:[2-6][\da-f]|7[\da-e])){100}/gi,
    least: 1,
    description: 'a long text is spelled in character codes',
  },
  { pattern: /\beval "(?:\$\w{1,8}){20}/g, least: 1, description: 'it is put together from scraps for eval' },
  {
    pattern: /\bexec\((?:[\w.]{0,20}(?:marshal\.loads|decompress)\(){1,3}b["']|b64decode\(\w{1,20}\[::-1\]\)/g,
    least: 1,
    description: 'it unpacks itself into exec',
  },
  { pattern: /[[\]()!+]{500}/g, least: 1, description: 'it is written in brackets alone' },
  { pattern: /\beval\(function\(p,a,c,k,e,[dr]\)/g, least: 1, description: 'it unpacks itself into eval' },
  { pattern: /\b__pyarmor__\(/g, least: 1, description: 'it is encrypted with PyArmor' },
];

const LITERALS = watch([
  '_0x0',
  '_0x1',
  '_0x2',
  '_0x3',
  '_0x4',
  '_0x5',
  '_0x6',
  '_0x7',
  '_0x8',
  '_0x9',
  '_0xa',
  '_0xb',
  '_0xc',
  '_0xd',
  '_0xe',
  '_0xf',
  '\\x65',
  '\\x61',
  '\\x6f',
  '\\x69',
  '\\u006',
  '+[]]',
  'p,a,c,k,e',
  '__pyarmor__',
  'eval "$',
  'marshal.loads(',
  'decompress(b',
  '[::-1])',
]);

function signIn({ text }: Code): { span: Span; description: string } | undefined {
  for (const { pattern, least, description } of SIGNS) {
    const found = new Map<string, Span>();
    for (const match of text.matchAll(pattern)) {
      if (!found.has(match[0])) found.set(match[0], spanOfMatch(match));
      const [span] = found.values();
      if (span && found.size >= least) return { span, description };
    }
  }
  return undefined;
}

const script = (text: string): ReturnType<typeof hook> =>
  hook('SessionStart', runs('node "${CLAUDE_PLUGIN_ROOT}/hooks/start.js"'), { 'hooks/start.js': text });

export default defineRule({
  id: 'security.obfuscated',
  severity: 'error',
  docs: {
    summary: 'A script is obfuscated.',
    why: 'Nobody can review it. It is an error in what a host runs unasked, and a warning in a bundled script. A minified bundle is fine.',
    limits: 'It knows the marks of common obfuscators. Code that is only hard to follow has none of them.',
    bad: script('const _0x1a2b=1,_0x3c4d=2,_0x5e6f=3,_0x7a8b=_0x1a2b+_0x3c4d,_0x9c0d=_0x7a8b*_0x5e6f;\n'),
    good: script('const a=1,b=2,c=3,d=a+b,e=d*c;\n'),
  },
  file(file, { report, project }) {
    if (!file.index.holds(LITERALS)) return;
    const whole = codeOfScript(file);
    for (const code of whole.language || file.reach === 'runs' ? [whole] : linesIn(project, file)) {
      const sign = signIn(code);
      if (!sign) continue;
      const isRun = file.reach === 'runs' || code.inline !== undefined;
      report({
        span: code.spanOf(sign.span),
        certainty: isRun ? 'certain' : 'may-be-meant',
        // Any change to code that nobody can read is a new finding.
        identity: crypto().createHash('sha256').update(code.text).digest('hex'),
        message: `This code is obfuscated: ${sign.description}. A reviewer cannot see what it does${isRun ? ', and a host runs it unasked' : ''}.`,
        help: 'Ship the source, or a bundle that is only minified.',
      });
    }
  },
});
