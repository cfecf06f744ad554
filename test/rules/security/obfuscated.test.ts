import rule from '../../../src/rules/security/obfuscated.js';
import { body, cases, skill } from '../../support/cases.js';
import { hookScripts, nodeHook, pythonHook, shellHook } from '../../support/scripts.js';

const NAMES = 'const «_0x1a2b»=1,_0x3c4d=2,_0x5e6f=3,_0x7a8b=4,_0x9c0d=5;';
const spelled = (word) => [...word].map((letter) => `\\x${letter.charCodeAt(0).toString(16)}`).join('');

cases(rule, {
  'fails what a hook starts': { ...nodeHook(NAMES), severity: 'error' },
  'fails what that imports': hookScripts({ 'a.js': "require('./b.js');", 'b.js': NAMES }),
  'warns of a bundled script': { ...skill({}, { 'scripts/a.js': NAMES }), severity: 'warning' },
  'finds words in character codes': pythonHook(
    `a = ["«${spelled('hello')}»", "${['there', 'ready', 'notes', 'later'].map(spelled).join('", "')}"]`,
  ),
  'accepts a minified bundle': nodeHook(
    `${'var a=function(e,t){return e+0x1a2b+t},b="\\x1b[0m\\x00\\xe9";'.repeat(200)}`,
  ),
  'accepts a document that shows some': body(`\`\`\`js\n${NAMES.replace(/[«»]/g, '')}\n\`\`\``),
  'finds packed Python': pythonHook('«exec(marshal.loads(zlib.decompress(b"»inert")))'),
  'finds a shell script in scraps': shellHook(`«eval "${'$a'.repeat(20)}»"`),
});
