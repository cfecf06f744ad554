// A custom rule that says what it sees of each kind of subject.
const seen =
  (kind, say) =>
  (subject, context) =>
    context.report({
      message: `${kind} ${JSON.stringify(say(subject, context))}`,
      file: kind === 'project' ? subject.skills[0].file : undefined,
    });

export default {
  id: 'team.probe',
  severity: 'warning',
  docs: { summary: 'Reports each subject.' },
  options: { team: 'none' },
  claims: /^OWNERS$/,
  skill: seen('skill', ({ name, description, folder, file, bundled, plugin, data }, { options, known }) => [
    [name, description, folder, file.path, bundled.map(({ path }) => path), plugin?.root],
    [data.text('metadata', 'owner'), data.get('name'), data.spanOf('name'), options, known.fields],
  ]),
  component: seen('component', ({ kind, name }) => [kind, name]),
  file: seen('file', ({ path, text, source }) => [path, text.length, source.slice({ start: 0, end: 3 })]),
  document: seen('document', ({ path, markdown }) => [
    path,
    markdown.links().map(({ target }) => target),
    markdown.headings().map(({ text }) => text),
  ]),
  manifest: seen('manifest', ({ file }) => [file.path, file.data.get('name')]),
  marketplace: seen('marketplace', ({ file }) => file.path),
  config: seen('config', ({ file }) => file.path),
  hooks: seen('hooks', ({ file, path }) => [file.path, path]),
  mcp: seen('mcp', ({ file, path }) => [file.path, path]),
  claimed: seen('claimed', ({ path, text }) => [path, text]),
  project: seen('project', ({ skills }, { isIgnored }) => [skills.length, isIgnored('drafts/a')]),
};
