import { globMatcher } from '../../base/globs.js';
import { oncePer } from '../../base/lazy.js';
import { withinTimeLimit } from '../../base/limits.js';
import type { Severity } from '../../base/severity.js';
import { quote } from '../../base/words.js';
import type { ProjectFile } from '../../model/types.js';
import { defineRule } from '../rule.js';
import { body, skill, withOptions } from '../shared/examples.js';
import { type Hit, hitsIn } from '../shared/prose.js';
import { mergeLists, SEVERITY_SCHEMA, TEXT_OR_LIST } from './options.js';

interface Forbidden {
  pattern: string;
  message?: string;
  help?: string;
  ignoreCase?: boolean;
  /** Globs from the repository's root. By default, the Markdown files that a host loads. */
  files?: string | string[];
  /** Leave code spans and fences alone. */
  proseOnly?: boolean;
  /** Look only at this many lines from the start of the body. */
  firstLines?: number;
  severity?: Severity;
}

const OPTIONS = { forbid: [{ pattern: 'TODO', message: 'Unfinished text must not ship.' }] };

const compile = oncePer(({ pattern, ignoreCase, files }: Forbidden) => ({
  pattern: new RegExp(pattern, ignoreCase ? 'gim' : 'gm'),
  covers: files === undefined ? undefined : globMatcher([files].flat()),
}));

function findForbidden(file: ProjectFile, forbidden: Forbidden): Hit[] {
  const { pattern, covers } = compile(forbidden);
  const { firstLines, proseOnly } = forbidden;
  if (!(covers ? covers(file.path) : file.component)) return [];
  const start = firstLines && file.isMarkdown ? file.markdown.start : 0;
  const end = firstLines ? file.source.spanOfLine(file.source.lineAt(start) + firstLines).start : file.text.length;
  const hits = withinTimeLimit(() => [...hitsIn(file, pattern, start)]);
  return hits.filter(
    ({ span }) =>
      span.end > span.start &&
      span.start < end &&
      !(proseOnly && file.isMarkdown && !file.markdown.isRendered(span.start)),
  );
}

export default defineRule({
  id: 'policy.pattern',
  severity: 'error',
  off: true,
  options: { forbid: [] as Forbidden[] },
  optionSchemas: {
    forbid: {
      type: 'array',
      items: {
        type: 'object',
        required: ['pattern'],
        properties: {
          pattern: { type: 'string' },
          message: { type: 'string' },
          help: { type: 'string' },
          ignoreCase: { type: 'boolean' },
          files: TEXT_OR_LIST,
          proseOnly: { type: 'boolean' },
          firstLines: { type: 'integer' },
          severity: SEVERITY_SCHEMA,
        },
        additionalProperties: false,
      },
    },
  },
  combine: (earlier, later) => ({ forbid: mergeLists(earlier.forbid, later.forbid, ({ pattern }) => pattern) }),
  checkOptions: ({ forbid = [] }) => void forbid.map(compile),
  docs: {
    summary: 'A file holds text that your policy forbids.',
    why: 'Each item has a regular expression as `pattern`, and may have `message`, `help`, `severity`, `ignoreCase`, `proseOnly`, `firstLines` (of the body) and `files` (globs; by default skills, agents, commands and styles).',
    bad: withOptions(body('TODO: list the changes.'), OPTIONS),
    good: withOptions(skill(), OPTIONS),
  },
  file(file, { report, options }) {
    for (const forbidden of options.forbid) {
      const { message = 'It is not allowed here.', help = 'Remove it.', severity } = forbidden;
      for (const { match, span } of findForbidden(file, forbidden))
        report({ span, severity, message: `Found ${quote(match[0])}. ${message}`, help });
    }
  },
});
