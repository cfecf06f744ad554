import type { Effect, HostId } from '../hosts/host.js';
import { type HostQuirk, type QuirkKind } from '../hosts/quirks.js';
import type { Data } from '../parse/data.js';
import type { ProjectFile } from './file.js';
import type { Place } from './place.js';
import type { Plugin } from './plugin.js';
export type ComponentKind = 'skill' | 'agent' | 'command' | 'output-style';
/** A Markdown file with frontmatter that a host loads. */
export declare class Component {
    #private;
    readonly kind: ComponentKind;
    readonly file: ProjectFile;
    /** The hosts in which a defect is an error. */
    targets: readonly HostId[];
    /** The hosts that findings may name. */
    audience: readonly HostId[];
    plugin?: Plugin;
    /** The folder whose `.claude` or similar folder holds it, when it belongs to a project rather than a plugin. */
    projectFolder?: string;
    constructor(kind: ComponentKind, file: ProjectFile);
    /** The frontmatter as its author meant it. Absent when there is none or it cannot be read. */
    get data(): Data | undefined;
    /** The `name` field, or else what hosts fall back on. */
    get name(): string;
    get defaultName(): string;
    get description(): string | undefined;
    get isManualOnly(): boolean;
    get quirks(): HostQuirk[];
    quirk(kind: QuirkKind): HostQuirk | undefined;
    effectsIn(host: HostId): ReadonlyMap<HostQuirk, Effect>;
    protected placeQuirks(): HostQuirk[];
}
export declare class Skill extends Component {
    /** Every path under which hosts can meet it. The first is its own, and the others lead through links. */
    readonly places: [Place, ...Place[]];
    /** The other files in its folder, without those of a skill nested in it. */
    readonly bundled: ProjectFile[];
    /** The skill whose folder this one is in. */
    parent?: Skill;
    /** A template, copy or nested document that no target loads as a skill, so that its defects block nothing. */
    isDormant: boolean;
    constructor(file: ProjectFile, place: Place);
    get path(): string;
    get folder(): string;
    get defaultName(): string;
    get isFlat(): boolean;
    /** Its SKILL.md is a link to a file that was written as something else, such as an agent. */
    get isBorrowed(): boolean;
    /** A near miss such as `skill.md` or a flat file, which no host finds. */
    get isNearMiss(): boolean;
    protected placeQuirks(): HostQuirk[];
}
