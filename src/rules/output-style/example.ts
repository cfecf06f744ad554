import type { Example } from '../rule.js';
import { files } from '../shared/examples.js';

export function style(fields: string, body = 'Answer briefly.'): Example {
  return files({ '.claude/output-styles/terse.md': `---\n${fields}\n---\n\n${body}\n` });
}
