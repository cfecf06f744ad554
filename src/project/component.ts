import { once } from '../base/lazy.js';
import { nameOf, stemOf } from '../base/paths.js';
import { effectsIn } from '../hosts/effects.js';
import type { Effect, HostId } from '../hosts/host.js';
import { HOSTS } from '../hosts/index.js';
import { contentQuirks, type HostQuirk, type QuirkKind } from '../hosts/quirks.js';
import type { Data } from '../parse/data.js';
import { traitsOf } from '../parse/frontmatter/diagnose.js';
import type { ProjectFile } from './file.js';
import type { Place } from './place.js';
import type { Plugin } from './plugin.js';

export type ComponentKind = 'skill' | 'agent' | 'command' | 'output-style';

const TRUE_WORD = /^(?:true|yes|on|1)$/i;

/** A Markdown file with frontmatter that a host loads. */
export class Component {
  /** The hosts in which a defect is an error. */
  targets: readonly HostId[] = ['claude-code'];
  /** The hosts that findings may name. */
  audience: readonly HostId[] = ['claude-code'];
  plugin?: Plugin;
  /** The folder whose `.claude` or similar folder holds it, when it belongs to a project rather than a plugin. */
  projectFolder?: string;

  readonly #effects = new Map<HostId, Map<HostQuirk, Effect>>();
  readonly #quirks = once(() => [...this.placeQuirks(), ...contentQuirks(this.file.source, this.file.frontmatter)]);
  readonly #values = once(() =>
    this.file.frontmatter.entries().map((entry) => ({
      kind: 'value',
      key: entry.nested ? undefined : entry.key,
      traits: traitsOf(entry, this.file.text),
    })),
  );

  constructor(
    readonly kind: ComponentKind,
    readonly file: ProjectFile,
  ) {}

  /** The frontmatter as its author meant it. Absent when there is none or it cannot be read. */
  get data(): Data | undefined {
    return this.file.frontmatter.data;
  }

  /** The `name` field, or else what hosts fall back on. */
  get name(): string {
    return this.data?.text('name')?.trim() || this.defaultName;
  }

  get defaultName(): string {
    return stemOf(this.file.path);
  }

  get description(): string | undefined {
    return this.data?.text('description')?.trim() || undefined;
  }

  get isManualOnly(): boolean {
    const flag = this.data?.get('disable-model-invocation');
    return typeof flag !== 'object' && TRUE_WORD.test(String(flag));
  }

  get quirks(): HostQuirk[] {
    return this.#quirks();
  }

  quirk(kind: QuirkKind): HostQuirk | undefined {
    return this.quirks.find((quirk) => quirk.kind === kind);
  }

  effectsIn(host: HostId): ReadonlyMap<HostQuirk, Effect> {
    const effects = this.#effects.get(host) ?? effectsIn(HOSTS[host], this.quirks, this.#values);
    this.#effects.set(host, effects);
    return effects;
  }

  protected placeQuirks(): HostQuirk[] {
    return [];
  }
}

export class Skill extends Component {
  /** Every path under which hosts can meet it. The first is its own, and the others lead through links. */
  readonly places: [Place, ...Place[]];
  /** The other files in its folder, without those of a skill nested in it. */
  readonly bundled: ProjectFile[] = [];
  /** The skill whose folder this one is in. */
  parent?: Skill;
  /** A template, copy or nested document that no target loads as a skill, so that its defects block nothing. */
  isDormant = false;

  constructor(file: ProjectFile, place: Place) {
    super('skill', file);
    this.places = [place];
  }

  get path(): string {
    return this.places[0].path;
  }

  get folder(): string {
    return this.places[0].folder;
  }

  override get defaultName(): string {
    return this.isFlat ? stemOf(this.path) : nameOf(this.folder);
  }

  get isFlat(): boolean {
    return nameOf(this.path).toLowerCase() !== 'skill.md';
  }

  /** Its SKILL.md is a link to a file that was written as something else, such as an agent. */
  get isBorrowed(): boolean {
    return !this.isNearMiss && nameOf(this.file.path) !== 'SKILL.md';
  }

  /** A near miss such as `skill.md` or a flat file, which no host finds. */
  get isNearMiss(): boolean {
    return nameOf(this.path) !== 'SKILL.md';
  }

  protected override placeQuirks(): HostQuirk[] {
    return (this.places.find(({ skillsFolder }) => skillsFolder !== undefined) ?? this.places[0]).quirks;
  }
}
