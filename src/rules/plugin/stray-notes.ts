import { joinPath, nameOf, parentOf, relativePath, stemOf } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import { GEMINI_MANIFEST } from '../../hosts/names.js';
import type { Project } from '../../model/project.js';
import type { ProjectFile } from '../../model/types.js';
import { defineRule, type Example } from '../rule.js';
import { agentText, plugin } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';

const NOTES = /(?:^|\/)(agents|commands)\/(?:readme|claude|agents)\.md$/i;

/** The name under which Claude Code offers the file, if it does. */
function loadedAs({ plugins }: Project, file: ProjectFile, folder: string): string | undefined {
  const root = parentOf(parentOf(file.path));
  // A project's agent needs a name and a description, but its commands and a plugin's agents need nothing.
  if (nameOf(root) === '.claude') return folder === 'commands' ? stemOf(file.path) : undefined;
  const owner = plugins.find((each) => each.root === root && each.isForClaude);
  const declared = owner?.declaredPaths(folder) ?? [];
  // Paths in the manifest take the place of the folder.
  const isRead = declared.length === 0 || declared.includes(joinPath(root, folder));
  return owner && isRead ? `${owner.name}:${stemOf(file.path)}` : undefined;
}

const notesAt = (path: string): Example =>
  plugin({}, { 'agents/reviewer.md': agentText(), [path]: '# Writing agents\n' });

export default defineRule({
  id: 'plugin.stray-notes',
  severity: 'warning',
  docs: {
    summary: 'Notes such as `agents/CLAUDE.md` or `commands/README.md` load as an agent or a command.',
    why: 'Claude Code loads every Markdown file in these folders, so each user is offered an agent or command called "README".',
    source: SOURCES.plugins,
    bad: notesAt('agents/CLAUDE.md'),
    good: notesAt('docs/agents.md'),
  },
  project(project, { report }) {
    for (const file of project.shipped) {
      const folder = NOTES.exec(file.path)?.[1];
      // A command may well be about the README, or about agents.
      const isMeant =
        folder === undefined || file.data?.text('description') !== undefined || !/^[A-Z]+\./.test(nameOf(file.path));
      const name = isMeant ? undefined : loadedAs(project, file, folder);
      if (name === undefined) continue;
      // Gemini's manifest may name it as its context file.
      const inPlugin = relativePath(file.plugin?.root ?? '', file.path);
      const isNeeded = project.files.find(joinPath(file.plugin?.root ?? '', GEMINI_MANIFEST))?.text.includes(inPlugin);
      report({
        file,
        // In a project, only its own team sees the extra command.
        certainty: isNeeded || !name.includes(':') ? 'possible' : 'certain',
        message: `Claude Code loads these notes as the ${folder === 'agents' ? 'agent' : 'command'} ${quote(name)}.`,
        help: `Move the file out of ${folder}/.`,
      });
    }
  },
});
