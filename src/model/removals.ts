import { groupBy, unique } from '../base/collections.js';
import { once } from '../base/lazy.js';
import { ancestorsOf, nameOf, stemOf } from '../base/paths.js';
import { hasSameContent } from '../tree/compare.js';
import { isMissing, pathsUnder } from '../tree/resolve.js';
import { isSkill } from './component.js';
import { namesOf } from './names.js';
import type { Project } from './project.js';
import type { Component, ComponentKind, Plugin } from './types.js';

/** Something that the base of a change has, and that the head lacks or calls otherwise. */
export interface Removal {
  kind: ComponentKind | 'plugin' | 'marketplace' | 'file' | 'folder';
  /** Its name, or else its path from the root. */
  from: string;
  isName: boolean;
  /** Its new name or path. Absent when it was removed. */
  to?: string;
  /** The file that it was. */
  path?: string;
}

const MOST_FILES_COMPARED = 200;

function pathsOnlyIn(sorted: readonly string[], others: readonly string[]): string[] {
  let index = 0;
  return sorted.filter((path) => {
    while (index < others.length && (others[index] as string) < path) index++;
    return others[index] !== path;
  });
}

const homeOf = (component: Component): string =>
  isSkill(component) && !component.isFlat ? component.folder : component.file.path;

/** What a change removed and renamed. Only files that differ are read. */
export class Removals {
  readonly paths: readonly string[];
  /** Components, plugins and marketplaces that nothing is called after any more. */
  readonly names = new Map<string, Removal>();
  /** The components that are gone, or have another name, place or plugin now. */
  readonly components: Component[];

  readonly #byHome = new Map<string, Removal>();
  readonly #moves = new Map<string, string | undefined>();
  readonly #stems = once(
    () => new Set(this.head.tree.paths.filter((path) => !/\.mdx?$/.test(path)).map((path) => stemOf(path))),
  );

  constructor(
    readonly base: Project,
    readonly head: Project,
    readonly renamed: ReadonlyMap<string, string>,
  ) {
    this.paths = pathsOnlyIn(base.tree.paths, head.tree.paths).filter((path) => isMissing(head.tree, path));
    this.components = base.components.filter((component) => this.#hasChanged(component));
    for (const plugin of base.plugins) this.#addPlugin(plugin);
    for (const component of this.components) this.#addComponent(component);
    this.#addMarketplaces();
  }

  get isEmpty(): boolean {
    return this.paths.length + this.names.size + this.components.length === 0;
  }

  /** Where a file or a folder of the base is now. A folder goes where most of its files went. */
  movedTo(path: string): string | undefined {
    if (!this.#moves.has(path)) this.#moves.set(path, this.renamed.get(path) ?? this.#folderMovedTo(path));
    return this.#moves.get(path);
  }

  /** What a component of the base has become. */
  successorOf({ file: { path } }: Component): Component | undefined {
    return this.head.files.find(this.renamed.get(path) ?? path)?.component;
  }

  /** A plugin that is gone but still listed has moved to another repository, with all that it holds. */
  isOfferedFromElsewhere(plugin: string | undefined): boolean {
    const { plugins, listed } = namesOf(this.head);
    const entries = plugin === undefined || plugins().has(plugin) ? [] : (listed().get(plugin) ?? []);
    return entries.some(({ folder }) => folder === undefined);
  }

  /** The removal that took a path away: that of the component or plugin which held it, or else its own. */
  causeOf(path: string, kind: 'file' | 'folder'): Removal {
    const holder = [path, ...ancestorsOf(path)].map((each) => this.#byHome.get(each)).find(Boolean);
    return holder ?? { kind, from: path, isName: false, to: this.movedTo(path), path };
  }

  /** Whether the file's new self is beyond doubt: it stayed in place, or kept its name or its text. */
  isPlainMove(path: string | undefined): boolean {
    const to = path === undefined ? undefined : this.renamed.get(path);
    if (path === undefined || to === undefined) return true;
    const [before, after] = [this.base.files.get(path), this.head.files.get(to)];
    if (!before.component && nameOf(path) === nameOf(to)) return true;
    return before.isText && before.text.trim() !== '' && before.markdown.body === after.markdown.body;
  }

  #folderMovedTo(folder: string): string | undefined {
    const inner = pathsUnder(this.base.tree, folder).slice(0, MOST_FILES_COMPARED);
    const homes = inner.flatMap((path) => {
      const [to, rest] = [this.renamed.get(path), path.slice(folder.length)];
      return to?.endsWith(rest) ? to.slice(0, -rest.length) : [];
    });
    const [most = []] = [...groupBy(homes, String).values()].sort((left, right) => right.length - left.length);
    return most.length * 2 >= inner.length ? most[0] : undefined;
  }

  #hasChanged(component: Component): boolean {
    const { path } = component.file;
    const now = this.head.files.find(path)?.component;
    return !now || (!hasSameContent(this.base.tree, this.head.tree, path) && now.name !== component.name);
  }

  #isStillUsed(name: string): boolean {
    const { components, plugins, listed } = namesOf(this.head);
    return components().has(name) || plugins().has(name) || listed().has(name) || this.#stems().has(name);
  }

  #addHome(home: string, kind: Removal['kind'], named: Removal | undefined, path?: string): void {
    if (home === '' || !isMissing(this.head.tree, home)) return;
    this.#byHome.set(home, named ?? { kind, from: home, isName: false, to: this.movedTo(home), path });
  }

  #addComponent(component: Component): void {
    const { kind, name, defaultName, file } = component;
    const now = this.successorOf(component);
    const gone = unique([name, defaultName]).filter(
      (each) => !this.#isStillUsed(each) && !this.isOfferedFromElsewhere(component.plugin?.name),
    );
    const removals = gone.map((from): Removal => {
      const to = from === name ? now?.name : now?.defaultName;
      return this.names.get(from) ?? { kind, from, isName: true, to, path: file.path };
    });
    for (const removal of removals) this.names.set(removal.from, removal);
    this.#addHome(homeOf(component), kind, removals.at(-1), file.path);
  }

  #addPlugin({ root, name, entries, manifests }: Plugin): void {
    const { plugins, listed } = namesOf(this.head);
    const gone = unique([name, ...entries.flatMap((entry) => entry.name ?? [])]).filter(
      (each) => !plugins().has(each) && !listed().has(each),
    );
    if (gone.length === 0 && !isMissing(this.head.tree, root)) return;
    const place = isMissing(this.head.tree, root) ? this.movedTo(root) : root;
    const now = this.head.plugins.find((plugin) => plugin.root === place)?.name;
    // Entries that share a folder are plugins of their own, and one that was there before is no new name.
    const isShared = unique(entries.map((entry) => entry.name)).length > 1;
    const to = now === undefined || isShared || namesOf(this.base).plugins().has(now) ? undefined : now;
    const path = manifests[0]?.file.path;
    for (const from of gone) this.names.set(from, { kind: 'plugin', from, isName: true, to, path });
    this.#addHome(root, 'plugin', this.names.get(name), path);
  }

  /** A plugin that is only listed, with its source elsewhere, can be dropped too. */
  #addMarketplaces(): void {
    const { marketplaces, listed, plugins } = namesOf(this.head);
    for (const [from, [first]] of namesOf(this.base).marketplaces()) {
      const to = first && this.head.files.find(first.file.path)?.data?.text('name');
      if (!marketplaces().has(from) && to && !this.names.has(from))
        this.names.set(from, { kind: 'marketplace', from, isName: true, to });
    }
    // A marketplace that cannot be read lists nothing, and has a finding of its own.
    if (this.head.marketplaces.some(({ file }) => !file.data)) return;
    for (const from of namesOf(this.base).listed().keys()) {
      if (!listed().has(from) && !plugins().has(from) && !this.names.has(from))
        this.names.set(from, { kind: 'plugin', from, isName: true });
    }
  }
}
