import { quote } from '../../base/words.js';
import type { Project } from '../../model/project.js';
import type { Component } from '../../model/types.js';
import { defineRule } from '../rule.js';
import { files, skillText } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';

const ownComponents = ({ components }: Project): Component[] =>
  components.filter(({ projectFolder, file }) => projectFolder !== undefined && /(?:^|\/)\.claude\//.test(file.path));

/** Skills and commands share the slash menu, and a project command is called after its path. */
function keyOf({ kind, name, file }: Component): string {
  if (kind !== 'command') return `${kind} ${name}`;
  return `skill ${file.path.replace(/^.*?\.claude\/commands\/|\.md$/gs, '').replaceAll('/', ':')}`;
}

export default defineRule({
  id: 'naming.shadowed',
  severity: 'warning',
  docs: {
    summary: 'Two `.claude` folders in one run, or a skill and a command, define the same name.',
    why: 'Claude Code uses only one of them. Run `skillgate ~/.claude .` to compare your personal setup with a project.',
    source: SOURCES.skills,
    bad: files({
      '.claude/skills/release-notes/SKILL.md': skillText(),
      '.claude/commands/release-notes.md': 'Draft the notes.\n',
    }),
    good: files({
      '.claude/skills/release-notes/SKILL.md': skillText(),
      '.claude/commands/tag.md': 'Tag the release.\n',
    }),
  },
  project(project, { report, neighbours }) {
    const own = ownComponents(project);
    const skills = new Map(
      own.filter(({ kind }) => kind === 'skill').map((skill) => [`${skill.projectFolder} ${keyOf(skill)}`, skill]),
    );
    const elsewhere = new Map(
      neighbours.flatMap(({ label, project: other }) =>
        ownComponents(other).map((component) => [keyOf(component), `${label}/${component.file.path}`] as const),
      ),
    );
    for (const component of own) {
      const { kind, file, data, projectFolder } = component;
      const key = keyOf(component);
      const rival =
        (kind === 'command' ? skills.get(`${projectFolder} ${key}`)?.file.path : undefined) ?? elsewhere.get(key);
      if (!rival) continue;
      report({
        file,
        span: data?.get('name') === undefined ? undefined : data.spanOf('name'),
        message: `${quote(key.slice(key.indexOf(' ') + 1))} is also defined by ${rival}. One shadows the other in Claude Code.`,
        help: 'Rename or remove one of them.',
      });
    }
  },
});
