import { quote } from '../../base/words.js';
import { offersNoWayTo } from '../../model/named-hosts.js';
import { defineRule } from '../rule.js';
import { described } from '../shared/examples.js';
import { spanInField } from '../shared/fields.js';
import { SOURCES } from '../shared/sources.js';

export default defineRule({
  id: 'description.plain-text',
  severity: 'warning',
  docs: {
    summary: 'A description holds an XML tag.',
    why: "Claude Code escapes it and uploads are refused. It is an error when `claude-api` is among the hosts, and an info in code or quotes, or in a skill that is a plugin's, a project's own or only for other hosts. It is also an info when the README names a host or the skills installer, and says nothing of uploads.",
    source: SOURCES.uploads,
    bad: described('Drafts release notes. Use when asked for the notes of <version>.'),
    good: described('Drafts release notes. Use when asked for the notes of a version.'),
  },
  skill(subject, { report, project }) {
    const tag = subject.quirk('angle-brackets') && /<\/?[A-Za-z][^<>]{0,200}>/.exec(subject.description ?? '')?.[0];
    const hosts = subject.audience.filter((host) => host === 'claude-code' || host === 'claude-api');
    if (!tag || hosts.length === 0) return;
    const isUpload = hosts.includes('claude-api');
    // The model still understands an escaped tag, so it matters little in a skill that a project or a plugin keeps.
    const mayBeUploaded =
      subject.targets.includes('claude-code') &&
      !subject.plugin &&
      !offersNoWayTo(project, 'claude-api') &&
      subject.places.every(({ projectFolder }) => projectFolder === undefined);
    // In backticks, in quotes, in a command or in a type such as `List<T>`, it is the very term that the skill is about.
    const [before = ''] = (subject.description ?? '').split(tag, 1);
    const isCode =
      !/(?:^|(?:^|\s)[A-Za-z]+,? )$/.test(before) ||
      /(?:^|\s)(?:\/|--|npx )[^.]*$/.test(before) ||
      ['`', '"'].some((mark) => before.split(mark).length % 2 === 0);
    const consequence = isUpload
      ? 'The Claude API refuses the upload.'
      : 'An upload to claude.ai is refused, and Claude Code shows it to the model as "&lt;" and "&gt;".';
    report({
      span: spanInField(subject, 'description', tag),
      ...(isUpload && { severity: 'error' }),
      certainty: isUpload || (mayBeUploaded && !isCode) ? 'certain' : 'possible',
      hosts,
      message: `The description holds the tag ${quote(tag)}. ${consequence}`,
      help: 'Say it without angle brackets.',
    });
  },
});
