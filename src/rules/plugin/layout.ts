import { joinPath, nameOf, parentOf } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import type { Manifest } from '../../model/types.js';
import { pathsUnder, resolve } from '../../tree/resolve.js';
import type { Tree } from '../../tree/tree.js';
import { defineRule, type Problem } from '../rule.js';
import { agentText, plugin } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';

const COMPONENTS = ['skills', 'commands', 'agents', 'hooks', 'output-styles', 'hooks.json', '.mcp.json'];

function linkProblem(tree: Tree, { file: { path } }: Manifest): Problem | undefined {
  if (tree.list(parentOf(path))?.get(nameOf(path)) !== 'link' || resolve(tree, path).kind !== 'file') return undefined;
  const message = 'This manifest is a symbolic link. Git on Windows checks it out as a text file, which is not JSON.';
  return { severity: 'warning', message, help: 'Commit a copy instead.' };
}

function misplacedProblem({ file, root }: Manifest): Problem {
  if (nameOf(file.path) === '.claude-plugin') {
    return {
      message: '.claude-plugin is a file, but it must be a folder. Claude Code finds no manifest.',
      help: 'Move the content to plugin.json or marketplace.json in a folder of that name.',
    };
  }
  const help = `Move it to ${joinPath(root, '.claude-plugin', nameOf(file.path))}.`;
  // At the root it may be there for another host.
  const severity = parentOf(file.path) === root ? 'warning' : 'error';
  return {
    severity,
    message: `Claude Code reads ${nameOf(file.path)} only in a folder named ".claude-plugin", so it ignores this one.`,
    help,
  };
}

export default defineRule({
  id: 'plugin.layout',
  severity: 'error',
  docs: {
    summary: 'A manifest is misplaced or is a link, or components are inside `.claude-plugin/`.',
    why: 'Only the manifests belong in that folder. Claude Code ignores the rest without a word.',
    source: SOURCES.plugins,
    bad: plugin({}, { '.claude-plugin/agents/reviewer.md': agentText() }),
    good: plugin({}, { 'agents/reviewer.md': agentText() }),
  },
  manifest(manifest, { report, project: { tree, files, plugins } }) {
    report(manifest.format === 'misplaced' ? misplacedProblem(manifest) : linkProblem(tree, manifest));
    if (manifest.format !== 'claude') return;
    const folder = parentOf(manifest.file.path);
    for (const name of COMPONENTS.filter((each) => tree.list(folder)?.has(each))) {
      const path = `${folder}/${name}`;
      const declarations = plugins.find(({ root }) => root === manifest.root)?.declarations ?? [];
      if (declarations.some(({ file }) => file.text.includes(`.claude-plugin/${name}`))) continue;
      const proper = joinPath(manifest.root, name === 'hooks.json' ? 'hooks' : '', name);
      report({
        file: files.get(pathsUnder(tree, path)[0] ?? path),
        // A copy breaks nothing when the original is in its place.
        certainty: resolve(tree, proper).kind === 'file' ? 'may-be-meant' : 'certain',
        message: `${quote(name)} is inside .claude-plugin, where Claude Code does not look for it.`,
        help: `Move it to ${proper}.`,
      });
    }
  },
  marketplace(marketplace, { report, project }) {
    report(linkProblem(project.tree, marketplace));
  },
});
