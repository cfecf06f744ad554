import { joinPath, nameOf, parentOf } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import { pathsAt, wholeFile } from '../../model/plugin.js';
import type { Section } from '../../model/types.js';
import { resolve } from '../../tree/resolve.js';
import type { Tree } from '../../tree/tree.js';
import { defineRule, type Problem } from '../rule.js';
import { agentText, plugin } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';
import { REFUSES_PLUGIN } from './schema.js';

const PATH_KEYS = [
  'skills',
  'commands',
  'agents',
  'outputStyles',
  'workflows',
  'hooks',
  'mcpServers',
  'lspServers',
  'rules',
  'apps',
];
const AGENT = { 'agents/reviewer.md': agentText() };

interface Declared {
  key: string;
  text: string;
  root: string;
  forClaude: boolean;
}

function faultOf(
  tree: Tree,
  { key, text, root, forClaude }: Declared,
): Pick<Problem, 'message' | 'help' | 'severity'> | undefined {
  const path = `The ${key} path ${quote(text)}`;
  if (/^https?:|\*/.test(text)) return undefined;
  if (text.split(/[\\/]/).includes('..') || /^(?:[/\\]|\w:)/.test(text)) {
    return { message: `${path} leaves the plugin, so nothing loads from it.`, help: 'Move the files into the plugin.' };
  }
  const target = resolve(tree, joinPath(root, text));
  const isBare = !text.startsWith('./') && !(text === '.' && key === 'skills');
  if (isBare && forClaude)
    return { message: `${path} does not start with "./". ${REFUSES_PLUGIN}`, help: `Write ${quote(`./${text}`)}.` };
  if (forClaude && key === 'agents' && !text.endsWith('.md')) {
    return {
      message: `${path} is not a .md file. ${REFUSES_PLUGIN}`,
      help: 'List each agent file, or remove the key: agents/ is read by default.',
    };
  }
  if (target.kind === 'missing') {
    // Generated manifests name the standard folder even for a plugin that has nothing to put in it.
    const severity = !forClaude && joinPath(text) === key ? 'warning' : 'error';
    return {
      severity,
      message: `${path} does not exist, so nothing loads from it.`,
      help: 'Correct the path, or remove it.',
    };
  }
  if (key === 'skills' && target.kind === 'file') {
    const help =
      nameOf(text) === 'SKILL.md' ? `Write ${quote(parentOf(text))}.` : 'Name the folder that holds SKILL.md.';
    return { message: `${path} is a file, but skills are listed by folder. The skill does not load.`, help };
  }
  return isBare
    ? { severity: 'warning', message: `${path} does not start with "./".`, help: `Write ${quote(`./${text}`)}.` }
    : undefined;
}

function* pathProblems(tree: Tree, section: Section, root: string, forClaude: boolean): Generator<Problem> {
  for (const key of PATH_KEYS.filter((each) => !forClaude || (each !== 'rules' && each !== 'apps'))) {
    for (const { text, path } of pathsAt(section, key)) {
      const fault = faultOf(tree, { key, text, root, forClaude });
      if (fault) yield { ...fault, span: section.data.spanOf(...path) };
    }
  }
}

export default defineRule({
  id: 'plugin.paths',
  severity: 'error',
  docs: {
    summary: 'A path in a manifest or marketplace entry lacks `./`, is missing, or leaves the plugin.',
    why: 'Manifests in `.codex-plugin` and `.cursor-plugin` are checked too.',
    source: SOURCES.plugins,
    bad: plugin({ agents: './agents' }, AGENT),
    good: plugin({ agents: ['./agents/reviewer.md'] }, AGENT),
  },
  manifest({ file, format, root }, { report, project }) {
    if (format !== 'claude' && format !== 'codex' && format !== 'cursor') return;
    for (const section of wholeFile(file)) {
      for (const problem of pathProblems(project.tree, section, root, format === 'claude')) report(problem);
    }
  },
  marketplace({ entries, format }, { report, project: { tree } }) {
    for (const entry of format === 'claude' ? entries : []) {
      if (entry.folder === undefined || resolve(tree, entry.folder).kind !== 'folder') continue;
      for (const problem of pathProblems(tree, entry, entry.folder, true)) report(problem);
    }
  },
});
