import { didYouMean } from '../../base/suggest.js';
import { watch } from '../../base/text-index.js';
import { quote } from '../../base/words.js';
import { namesOf } from '../../model/names.js';
import type { Project } from '../../model/project.js';
import { qualifiedNamesIn } from '../../model/references/in-markdown.js';
import type { Component } from '../../model/types.js';
import { parsePermissionList } from '../../parse/permissions.js';
import { defineRule, type Problem } from '../rule.js';
import { plugin, SKILL_PATH, skillText } from '../shared/examples.js';
import { spanInField } from '../shared/fields.js';
import { hitsNear } from '../shared/prose.js';

const BARE_NAME = /`([a-z\d]{1,30}(?:-[a-z\d]{1,30}){1,6})` (?:skill|agent)\b/g;
const AFTER_NAME = watch(['` skill', '` agent']);

const allNames = (project: Project): ReadonlyMap<string, Component[]> => namesOf(project).components();

// Comparing with every name would be quadratic in a very large repository.
const MOST_NAMES_COMPARED = 2000;

function suggestion(name: string, names: ReadonlySet<string> | ReadonlyMap<string, unknown>): string | undefined {
  return names.size > MOST_NAMES_COMPARED ? undefined : didYouMean(name, names.keys());
}

function* inFrontmatter(project: Project, component: Component): Generator<Problem> {
  const { data, kind } = component;
  const toolsKey = kind === 'agent' ? 'tools' : 'allowed-tools';
  const preloaded =
    kind === 'agent' ? parsePermissionList(data?.get('skills')).map(({ text }) => ['skills', text]) : [];
  const permitted = parsePermissionList(data?.get(toolsKey))
    .filter(({ tool, specifier }) => tool === 'Skill' && specifier)
    .map(({ specifier = '' }) => [toolsKey, specifier.replace(/[ :]\*$/, '')]);
  for (const [key = '', written = ''] of [...preloaded, ...permitted]) {
    const [name = '', prefix] = written.split(':').reverse();
    const elsewhere = prefix !== undefined && !namesOf(project).plugins().has(prefix);
    if (elsewhere || name.includes('*') || allNames(project).has(name)) continue;
    const help = suggestion(name, allNames(project)) ?? 'Add the skill, or remove the name.';
    yield {
      span: spanInField(component, key, written),
      message: `This repository has no skill named ${quote(written)}.`,
      help,
    };
  }
}

function* inBody(project: Project, { file }: Component): Generator<Problem> {
  const { inPlugin, plugins: pluginsByName } = namesOf(project);
  for (const { prefix = '', target: name, span } of project.plugins.length > 0 ? qualifiedNamesIn(file.document) : []) {
    const [first, ...others] = pluginsByName().get(prefix) ?? [];
    if (!first) continue;
    const before = file.source.before(span.start, 60);
    const isInvocation =
      before.endsWith('/') ||
      /\b(?:skill|agent|subagent_type)\b\W{0,6}$/i.test(before) ||
      /^\W{0,3} (?:skill|agent)\b/.test(file.source.after(span.end));
    if (!isInvocation || [first, ...others].some((each) => inPlugin(each).has(name))) continue;
    const help = suggestion(name, inPlugin(first)) ?? 'Correct the name, or remove the mention.';
    yield { span, message: `The plugin ${quote(prefix)} has no skill, command or agent named ${quote(name)}.`, help };
  }
  // A bare name may be a skill from anywhere, so only a near miss of one here is reported.
  for (const { match, span } of hitsNear(file, AFTER_NAME, BARE_NAME, file.markdown.start)) {
    const [, name = ''] = match;
    const help = allNames(project).has(name) ? undefined : suggestion(name, allNames(project));
    if (help)
      yield {
        span: { start: span.start + 1, end: span.start + 1 + name.length },
        message: `This repository has no skill or agent named ${quote(name)}.`,
        help,
      };
  }
}

export default defineRule({
  id: 'references.missing-skill',
  severity: 'warning',
  docs: {
    summary: 'A skill, agent or `/plugin:command` of this repository is named but is not there.',
    why: "It also checks an agent's `skills` and `Skill(...)` permissions.",
    bad: plugin({}, { [SKILL_PATH]: skillText({ body: 'Then run /release-kit:publish.' }) }),
    good: plugin(
      {},
      { [SKILL_PATH]: skillText({ body: 'Then run /release-kit:publish.' }), 'commands/publish.md': 'Publish it.\n' },
    ),
  },
  component(component, { report, project }) {
    const reported = new Set<string>();
    for (const problem of [...inFrontmatter(project, component), ...inBody(project, component)]) {
      if (!reported.has(problem.message)) report(problem);
      reported.add(problem.message);
    }
  },
});
