import { defineRule } from '../rule.js';
import { hitsIn } from '../shared/prose.js';
import { SOURCES } from '../shared/sources.js';
import { style } from './example.js';

const ABOUT_CODE = /\b(?:code|coding|codebase|refactor\w{0,3}|debug\w{0,4}|unit tests?)\b/gi;

export default defineRule({
  id: 'output-style.coding-instructions',
  severity: 'info',
  docs: {
    summary: 'A style talks about code but leaves `keep-coding-instructions` unset.',
    why: "By default a style removes Claude Code's own instructions for programming.",
    source: SOURCES.outputStyles,
    bad: style('name: Terse', 'Explain the code briefly.'),
    good: style('keep-coding-instructions: true', 'Explain the code briefly.'),
  },
  component({ kind, data, file }, { report }) {
    if (kind !== 'output-style' || data?.get('keep-coding-instructions') !== undefined) return;
    const [hit] = hitsIn(file, ABOUT_CODE, file.markdown.start);
    const message = "This style talks about code, but it replaces Claude Code's own instructions for programming.";
    report(
      hit && {
        span: hit.span,
        identity: '',
        message,
        help: 'Set "keep-coding-instructions" to true, or to false if that is meant.',
      },
    );
  },
});
