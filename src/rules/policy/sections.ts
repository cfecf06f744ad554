import { withinTimeLimit } from '../../base/limits.js';
import type { Severity } from '../../base/severity.js';
import type { Span } from '../../base/span.js';
import { countWords, escapeRegExp, joinWords, plural, quote } from '../../base/words.js';
import type { ProjectFile } from '../../model/types.js';
import { defineRule, type Problem } from '../rule.js';
import { body, skill, withOptions } from '../shared/examples.js';
import { hitsIn } from '../shared/prose.js';
import { mergeLists, SEVERITY_SCHEMA, TEXT_OR_LIST } from './options.js';

interface Requirement {
  /** Any one of several will do. */
  heading?: string | string[];
  tag?: string | string[];
  minWords?: number;
  contains?: string;
  /** What `contains` stands for, in words. */
  expects?: string;
  /** The level when the section is there but falls short. */
  whenThin?: Severity;
}

export interface Found {
  label: string;
  span: Span;
  /** Absent for a tag that is not closed. */
  content?: Span;
}

const OPTIONS = { require: [{ heading: '## Examples' }] };

/** "## Examples" asks for that level, and "Examples" for any. Letter case and a final colon do not count. */
export function findHeading({ markdown, source }: ProjectFile, wanted: string): Found | undefined {
  const level = /^#*/.exec(wanted)?.[0].length ?? 0;
  const fold = (text: string): string => text.trim().replace(/:$/, '').toLowerCase();
  const heading = markdown
    .headings()
    .find((each) => fold(each.text) === fold(wanted.slice(level)) && (level === 0 || each.level === level));
  return (
    heading && {
      label: quote(wanted),
      span: source.spanOfLine(source.lineAt(heading.start)),
      content: markdown.sectionOf(heading),
    }
  );
}

function findTag(file: ProjectFile, name: string): Found | undefined {
  const tags = [...hitsIn(file, new RegExp(`<(/?)${escapeRegExp(name)}(?: [^<>]{0,200})?>`, 'g'), file.markdown.start)];
  const real = tags.filter(({ span }) => file.markdown.isRendered(span.start));
  const open = real.find(({ match }) => match[1] === '')?.span;
  const close = open && real.find(({ match, span }) => match[1] === '/' && span.start > open.start)?.span;
  return open && { label: `<${name}>`, span: open, content: close && { start: open.end, end: close.start } };
}

function check(file: ProjectFile, requirement: Requirement): Problem | undefined {
  const { heading = [], tag = [], minWords = 0, contains, expects, whenThin: severity } = requirement;
  const wanted = joinWords([...[heading].flat().map(quote), ...[tag].flat().map((name) => `<${name}>`)], 'or');
  const found = [
    ...[heading].flat().map((each) => findHeading(file, each)),
    ...[tag].flat().map((each) => findTag(file, each)),
  ].find(Boolean);
  if (!found)
    return {
      identity: wanted,
      message: `The skill has no ${wanted} section, which this repository's policy requires.`,
      help: 'Add it.',
    };
  const { label, span, content } = found;
  if (!content) return { span, message: `${label} is never closed.`, help: 'Add its closing tag.' };
  const text = file.source.slice(content);
  const words = countWords(text);
  if (words < minWords)
    return {
      span,
      severity,
      message: `${label} has ${plural(words, 'word')}, and the policy asks for ${minWords}.`,
      help: 'Fill it in.',
    };
  if (!contains || withinTimeLimit(() => new RegExp(contains, 'im').test(text))) return undefined;
  return {
    span,
    severity,
    message: `${label} lacks ${expects ?? `text that matches /${contains}/`}.`,
    help: 'Add it.',
  };
}

export default defineRule({
  id: 'policy.sections',
  severity: 'error',
  off: true,
  options: { require: [] as Requirement[] },
  optionSchemas: {
    require: {
      type: 'array',
      items: {
        type: 'object',
        properties: {
          heading: TEXT_OR_LIST,
          tag: TEXT_OR_LIST,
          minWords: { type: 'integer' },
          contains: { type: 'string' },
          expects: { type: 'string' },
          whenThin: SEVERITY_SCHEMA,
        },
        additionalProperties: false,
        if: { required: ['tag'] },
        else: { required: ['heading'] },
      },
    },
  },
  combine: (earlier, later) => ({
    require: mergeLists(earlier.require, later.require, ({ heading, tag }) => `${heading} ${tag}`),
  }),
  checkOptions: ({ require: requirements = [] }) => void requirements.map(({ contains = '' }) => new RegExp(contains)),
  docs: {
    summary: 'A required heading or XML tag is absent, unclosed or too thin.',
    why: 'Each item has `heading` or `tag` (one, or a list of which any will do), and may have `minWords`, a `contains` pattern with `expects` to word it, and `whenThin` for the level of those two.',
    bad: withOptions(skill(), OPTIONS),
    good: withOptions(body('## Examples\n\nDraft the notes for 1.2.'), OPTIONS),
  },
  skill({ file }, { report, options }) {
    for (const requirement of options.require) report(check(file, requirement));
  },
});
