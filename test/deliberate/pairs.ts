import { describe, expect, it } from 'vitest';
import { json, plugin, skill, skillText } from '../support/cases.js';
import { lintFiles } from '../support/project.js';

// Each row is a slip and its level, then the same thing where the repository shows that it is meant, and that level.

const levelsOf = (rule, files) =>
  [...new Set(lintFiles(files).flatMap((finding) => (finding.rule === rule ? finding.severity : [])))].join() || 'none';

export function pairs(rule, table) {
  describe(rule, () => {
    it.each(table)('%s', (_, slip, level, meant, lowered) => {
      expect([levelsOf(rule, slip), levelsOf(rule, meant)]).toEqual([level, lowered]);
    });
  });
}

export const several = (count, fileAt) =>
  Object.fromEntries(['a', 'b', 'c', 'd', 'e'].slice(0, count).map((name) => fileAt(name)));
export const skills = (count, partsOf = () => ({}), folder = 'skills') =>
  several(count, (name) => [`${folder}/${name}/SKILL.md`, skillText({ name, ...partsOf(name) })]);
export const inPlugin = (files, manifest = {}) => plugin(manifest, files).files;
export const listed = (files, manifest = {}) => ({
  ...inPlugin(files, manifest),
  '.claude-plugin/marketplace.json': json({
    name: 'team-tools',
    owner: { name: 'Example Team' },
    plugins: [{ name: manifest.name ?? 'release-kit', source: './' }],
  }),
});
export const forCodex = (fields) => ({ '.codex-plugin/plugin.json': json({ name: 'release-kit', ...fields }) });
export const manual = (files) =>
  skill({}, { ...Object.fromEntries([...Array(30).keys()].map((n) => [`references/${n}.md`, ''])), ...files }).files;
export const page = (text) => skill({}, { 'references/page.md': text }).files;
export const script = (text) => skill({}, { 'scripts/a.py': text }).files;
export const randomKey = () => ['q7Zr', '2mK9', 'xT4b', 'W8nV', '3cJ6', 'hL5d'].join('');

export const GUIDE = `# Notes\n\n${'The parser reads one line at a time. '.repeat(30)}\n`;
export const NAMELESS = '---\ndescription: Drafts release notes. Use when asked for a changelog.\n---\n\nGo.\n';
export const DEAD_LINK = skillText({ body: '[a](references/gone.md)' });
