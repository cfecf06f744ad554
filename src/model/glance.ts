import { oncePer } from '../base/lazy.js';
import { resolve } from '../tree/resolve.js';
import type { Project } from './project.js';
import type { Component } from './types.js';

const GLANCE_BYTES = 4096;

/** A component's frontmatter as it is written, in lower case. Absent when that may not show what it says. */
function glanceAt({ tree }: Project, { file }: Component): string | undefined {
  try {
    const opening = tree.read(file.path, GLANCE_BYTES).toString('utf8', 0, GLANCE_BYTES);
    const end = opening.indexOf('\n---', 4);
    const written = opening.slice(0, end);
    return end < 0 || !opening.startsWith('---') || /\\[xuU\n]|\uFFFD/.test(written)
      ? undefined
      : written.toLowerCase();
  } catch {
    return undefined;
  }
}

const glancesOf = oncePer((project: Project) => oncePer((component: Component) => glanceAt(project, component)));

/**
 * The components that the user asked about, and those of the rest that may bear on them. When only a few skills are
 * named, the test gets a glance at each other one's frontmatter, which is much quicker than parsing it.
 */
export function thatMayMatter<T extends Component>(
  project: Project,
  components: readonly T[],
  testFor: (wanted: T[]) => (frontmatter: string, other: T) => boolean,
): readonly T[] {
  const { isWanted, tree } = project;
  if (!isWanted) return components;
  const mayMatter = testFor(components.filter(({ file }) => isWanted(file)));
  return components.filter((component) => {
    // A link is read only through the resolver, which keeps it inside the repository.
    const { kind, path } = resolve(tree, component.file.path);
    const isPlain = !isWanted(component.file) && kind === 'file' && path === component.file.path;
    const frontmatter = isPlain ? glancesOf(project)(component) : undefined;
    return frontmatter === undefined || mayMatter(frontmatter, component);
  });
}
