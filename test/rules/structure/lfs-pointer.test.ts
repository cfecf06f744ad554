import rule from '../../../src/rules/structure/lfs-pointer.js';
import { body, cases, files, skill, whole } from '../../support/cases.js';
import { shellHook } from '../../support/scripts.js';

const POINTER = `version https://git-lfs.github.com/spec/v1\noid sha256:${'a'.repeat(64)}\nsize 12\n`;

cases(rule, {
  'fails a SKILL.md': { ...files({ 'skills/a/SKILL.md': `«»${POINTER}` }), severity: 'error' },
  "fails a hook's script": { ...shellHook(`«»${POINTER}`), severity: 'error' },
  'warns of a bundled document': { ...whole(rule.docs.bad, 'style.md'), severity: 'warning' },
  'notes a picture': { ...skill({}, { 'assets/a.png': `«»${POINTER}` }), severity: 'info' },
  'accepts a document that shows one': body(`\`\`\`\n${POINTER}\`\`\``),
});
