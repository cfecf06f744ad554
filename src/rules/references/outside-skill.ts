import { isWithin, joinPath, leavesRoot, parentOf } from '../../base/paths.js';
import { watch } from '../../base/text-index.js';
import { quote } from '../../base/words.js';
import { resolve } from '../../tree/resolve.js';
import { defineRule } from '../rule.js';
import { body, files, SKILL_PATH, skillText } from '../shared/examples.js';
import { anchorFolder, mentionsIn, skillOf } from '../shared/mentions.js';
import { isReadme, localLinksIn, pointsElsewhere } from './links.js';
import { dependsOn, namesInPlugin, qualifiedNamesIn } from './names.js';

const AGENT_ARGUMENT = watch(['subagent_type']);

export default defineRule({
  id: 'references.outside-skill',
  severity: 'warning',
  oncePerFile: true,
  docs: {
    summary: 'A reference leaves what an install copies: the plugin, or the skill if it has none.',
    why: 'It works in the repository and is dead for every user. In a README it is an info.',
    bad: files({
      [SKILL_PATH]: skillText({ body: 'Follow the [guide](../../docs/wording.md).' }),
      'docs/wording.md': '# Wording\n',
    }),
    good: body('Follow the [guide](references/wording.md).', { 'references/wording.md': '# Wording\n' }),
  },
  document(file, { report, project }) {
    const owner = file.component ?? file.skill;
    const copied = owner?.plugin?.root ?? skillOf(file)?.parent?.folder ?? skillOf(file)?.folder;
    // A project's own skills are used where they are.
    if (copied === undefined || owner?.projectFolder !== undefined || pointsElsewhere(file)) return;
    const links = localLinksIn(file).filter(({ path }) => path.startsWith('../'));
    const mentions = mentionsIn(file)
      .filter(({ path }) => path.startsWith('../'))
      .map((mention) => {
        const folder = (mention.anchor && anchorFolder(file, mention.anchor)) ?? parentOf(file.path);
        return { ...mention, destination: joinPath(folder, mention.path) };
      });
    for (const reference of [...links, ...mentions]) {
      const { destination, written, span } = reference;
      const isLink = 'pathSpan' in reference;
      const isReal = leavesRoot(destination)
        ? isLink && /\.\w+$/.test(destination)
        : resolve(project.tree, destination).path !== undefined;
      if (isWithin(copied, destination) || !isReal || (isLink && !file.markdown.isRendered(span.start))) continue;
      const unit = owner?.plugin ? 'plugin' : 'skill';
      report({
        span,
        severity: isReadme(file) ? 'info' : 'warning',
        message: `${quote(written)} is outside the ${unit}, so an install does not copy it.`,
        help: `Move the file into the ${unit}, or link to its URL.`,
      });
    }
  },
  component({ file, plugin }, { report, project }) {
    if (!plugin || !file.index.holds(AGENT_ARGUMENT)) return;
    for (const { plugins, prefix, name, span } of qualifiedNamesIn(project, file)) {
      if (
        plugins.includes(plugin) ||
        dependsOn(plugin, prefix) ||
        !plugins.some((other) => namesInPlugin(other).has(name))
      )
        continue;
      if (!/subagent_type\W{1,4}$/.test(file.source.before(span.start))) continue;
      const message = `The agent ${quote(name)} belongs to the plugin ${quote(prefix)}, which installing this one does not bring.`;
      report({ span, message, help: 'List that plugin under "dependencies", or copy the agent.' });
    }
  },
});
