import { unique } from '../../base/collections.js';
import { globMatcher } from '../../base/globs.js';
import { isWithin, parentOf } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import { isLive } from '../../model/component.js';
import type { Project } from '../../model/project.js';
import { wordsIn } from '../../model/references/in-text.js';
import type { ComponentKind, ProjectFile } from '../../model/types.js';
import { defineRule, type Example } from '../rule.js';
import { skill, withOptions } from '../shared/examples.js';
import { mergeLists, TEXT_OR_LIST } from './options.js';

type Kind = ComponentKind | 'plugin';

interface Catalog {
  /** A glob from the repository's root. Each file that it matches is a catalogue. */
  file: string;
  kinds?: Kind[];
  /** Globs for what must be listed. By default everything in the catalogue's plugin, or else in the repository. */
  of?: string | string[];
}

interface Item {
  kind: Kind;
  names: [string, ...string[]];
  file: ProjectFile;
  path: string;
}

function itemsIn({ components, plugins }: Project): Item[] {
  return [
    ...components
      .filter(isLive)
      .map(({ kind, name, defaultName, file }): Item => ({ kind, names: [name, defaultName], file, path: file.path })),
    ...plugins.flatMap(({ name, root, manifests, entries }): Item | [] => {
      const file = manifests[0]?.file ?? entries[0]?.file;
      return file ? { kind: 'plugin', names: [name], file, path: root } : [];
    }),
  ];
}

/** A project's own skills are tools for working on it, and are listed only where `of` asks for them. */
function isCovered(catalog: ProjectFile, { file, path }: Item): boolean {
  const root = catalog.plugin?.root ?? '';
  const isProjectsOwn = file.component?.projectFolder !== undefined;
  const hasOnlyThose =
    parentOf(catalog.path) === file.component?.projectFolder && /(?:CLAUDE|AGENTS|GEMINI)\.md$/.test(catalog.path);
  return isWithin(root, path) && (!isProjectsOwn || hasOnlyThose);
}

const listing = (text: string): Example =>
  withOptions(
    { files: { ...skill().files, 'README.md': `# Skills\n\n${text}\n` } },
    { catalogs: [{ file: 'README.md' }] },
  );

export default defineRule({
  id: 'policy.catalog',
  severity: 'error',
  off: true,
  options: { catalogs: [] as Catalog[] },
  optionSchemas: {
    catalogs: {
      type: 'array',
      items: {
        type: 'object',
        required: ['file'],
        additionalProperties: false,
        properties: {
          file: { type: 'string', minLength: 1 },
          kinds: {
            type: 'array',
            minItems: 1,
            items: { enum: ['skill', 'agent', 'command', 'output-style', 'plugin'] },
          },
          of: TEXT_OR_LIST,
        },
      },
    },
  },
  combine: (earlier, later) => ({
    catalogs: mergeLists(earlier.catalogs, later.catalogs, (each) => JSON.stringify(each)),
  }),
  docs: {
    summary: 'A README or index that must list every skill or plugin lacks one.',
    why: 'Each of `catalogs` has a `file`, which may be a glob and of any text format, and the `kinds` that it lists (by default `skill`). A file in a plugin lists what that plugin holds, and any other file what the repository publishes. `of` takes globs that say so instead.',
    limits: 'A name counts as listed wherever it stands in the file as a whole word.',
    bad: listing('None yet.'),
    good: listing('- `release-notes`'),
  },
  project(project, { report, options, isIgnored }) {
    const items = itemsIn(project).filter(({ file }) => !isIgnored(file.path));
    for (const { file: glob, kinds = ['skill'], of } of options.catalogs) {
      const matches = globMatcher([glob]);
      const isChosen = of === undefined ? undefined : globMatcher([of].flat());
      const wanted = items.filter(({ kind, path }) => kinds.includes(kind) && isChosen?.(path) !== false);
      const catalogs = project.tree.paths.filter(matches).flatMap((path) => project.files.find(path) ?? []);
      if (catalogs.length === 0 && wanted[0]) {
        const message = `This repository's policy requires a catalogue at ${quote(glob)}, but there is no such file.`;
        report({ file: wanted[0].file, identity: glob, message, help: 'Add it, or correct the path in the config.' });
      }
      for (const file of unique(catalogs)) {
        const words = wordsIn(file.document);
        const isListed = (name: string): boolean =>
          /^[\w.-]+$/.test(name) ? words.has(name) : file.text.includes(name);
        const absent = wanted.filter((item) => (isChosen || isCovered(file, item)) && !item.names.some(isListed));
        for (const label of unique(absent.map(({ kind, names }) => `${kind} ${quote(names[0])}`))) {
          const message = `The ${label} is not listed here, which this repository's policy requires.`;
          report({ file, identity: label, message, help: 'Add it.' });
        }
      }
    }
  },
});
