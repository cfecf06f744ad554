import { groupBy } from '../../base/collections.js';
import { oncePer } from '../../base/lazy.js';
import { relativePath } from '../../base/paths.js';
import { plural, quote } from '../../base/words.js';
import type { Project } from '../../model/project.js';
import type { Plugin, ProjectFile, Section } from '../../model/types.js';
import { hasSameContent } from '../../tree/compare.js';
import { defineRule } from '../rule.js';
import { plugin, SKILL_PATH, skillText } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';

const RUNTIME_FOLDER = /^(?:hooks|scripts|bin|servers?|lib|references|templates|assets)\//;

/** What changes a plugin's behaviour. Its README and tests do not. */
function isContent({ path, skill, component, isConfig, plugin: owner }: ProjectFile): boolean {
  const relative = relativePath(owner?.root ?? '', path);
  if (/^\.claude\/|marketplace\.json$/.test(relative)) return false;
  return (
    (component ?? skill)?.plugin !== undefined ||
    (isConfig && !/^\.(?!claude)\w+-plugin\//.test(relative)) ||
    RUNTIME_FOLDER.test(relative)
  );
}

const contentByRoot = oncePer(({ shipped }: Project) =>
  groupBy(shipped.filter(isContent), (file) => file.plugin?.root),
);

/** The manifest's version wins over an entry's. */
function pinnedIn(owner: Plugin): Section | undefined {
  return owner.declarations.find(({ data, path }) => data.text(...path, 'version') !== undefined);
}

const versionOf = (section: Section | undefined): string | undefined => section?.data.text(...section.path, 'version');

const release = (version: string, body: string): ReturnType<typeof plugin> =>
  plugin({ version }, { [SKILL_PATH]: skillText({ body }) });

export default defineRule({
  id: 'plugin.version-bump',
  severity: 'warning',
  docs: {
    summary: "A plugin's content changed, and its pinned version did not.",
    why: 'Claude Code updates a plugin only when its version changes. This rule needs a base: a pull request, a push or `--since`.',
    source: SOURCES.plugins,
    bad: { ...release('1.0.0', 'List the changes by kind.'), base: release('1.0.0', 'List the changes.').files },
    good: { ...release('1.1.0', 'List the changes by kind.'), base: release('1.0.0', 'List the changes.').files },
  },
  project(project, { report, base }) {
    if (!base) return;
    const earlier = new Map(base.plugins.map((each) => [each.root, each]));
    for (const owner of project.plugins) {
      const section = pinnedIn(owner);
      const before = earlier.get(owner.root);
      if (!section || !before || versionOf(pinnedIn(before)) !== versionOf(section)) continue;
      const paths = new Set(
        [project, base].flatMap((side) => contentByRoot(side).get(owner.root) ?? []).map(({ path }) => path),
      );
      const changed = [...paths].filter((path) => !hasSameContent(base.tree, project.tree, path));
      if (changed.length === 0) continue;
      report({
        file: section.file,
        span: section.data.spanOf(...section.path, 'version'),
        identity: `${owner.name} ${versionOf(section)}`,
        message: `${plural(changed.length, 'file')} of ${quote(owner.name)} changed, but its version is still ${quote(versionOf(section))}. Users who have it installed get no update.`,
        help: 'Raise the version, or remove it so that every commit counts as one.',
      });
    }
  },
});
