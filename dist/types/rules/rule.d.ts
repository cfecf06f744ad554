import type { Severity } from '../base/severity.js';
import type { Edit, Span } from '../base/span.js';
import type { HostId } from '../hosts/host.js';
import type { ConfigFile, ConfigSection } from '../model/discovery/find-setup.js';
import type { Project } from '../model/project.js';
import type { Component, Manifest, Marketplace, ProjectFile, Skill } from '../model/types.js';
import type { MemoryFiles } from '../tree/memory.js';
export interface Fix {
    title: string;
    /** It keeps the author's meaning, so that `--fix` may apply it unasked. */
    safe: boolean;
    edits?: Edit[];
    /** A change to the whole file, in place of edits. */
    action?: 'save-as-utf-8' | 'use-lf' | 'make-executable';
    /** The file to change, when it is not the one that the finding is in. */
    file?: string;
}
/**
 * How sure a rule is that the maintainer would change this.
 *
 * - `certain`: it is a fact, and nobody would choose it.
 * - `may-be-meant`: it is a fact, but some repositories do it on purpose. At most a warning.
 * - `likely`: it is very probably a defect. At most a warning.
 * - `possible`: it is worth a look. At most an info.
 */
export type Certainty = 'certain' | 'may-be-meant' | 'likely' | 'possible';
/** What a rule reports. */
export interface Problem {
    /** The value and the consequence, in a sentence or two. */
    message: string;
    /** The remedy. */
    help?: string;
    /** By default the file that the rule is looking at. */
    file?: ProjectFile;
    /** By default the whole file. */
    span?: Span;
    /** By default the rule's own. A level in the config overrides both. */
    severity?: Severity;
    /** By default `certain`. Anything less lowers the level, and makes the fix unsafe. */
    certainty?: Certainty;
    /** The hosts that it breaks. */
    hosts?: HostId[];
    fix?: Fix;
    /** What makes this the same finding after the file has changed. By default the text of the span. */
    identity?: string;
    /** How many mentions of an old name it stands for. The summary of a change adds them up. */
    mentions?: number;
    /** Text that must not appear in any output, on top of the secrets that are found anyway. */
    conceal?: string;
}
/** Names from the config's `known` key, on top of the built-in lists. */
export type KnownNames = Readonly<Record<'tools' | 'events' | 'fields' | 'models', readonly string[]>>;
export interface Context<Options = unknown> {
    project: Project;
    options: Options;
    known: KnownNames;
    /** The project before the change, when linting against a base. */
    base?: Project;
    /** The files that the change moved, from their path in the base to their path now. */
    renamed?: ReadonlyMap<string, string>;
    /** Other folders in the same run, such as `~/.claude`. */
    neighbours: readonly {
        label: string;
        project: Project;
    }[];
    /** The day of the run, as YYYY-MM-DD. */
    today: string;
    /** The config's `ignore` covers this path. */
    isIgnored(path: string): boolean;
    /** Does nothing when there is no problem. */
    report(problem: Problem | undefined): void;
}
/** What a rule can look at. Each method that it has is called once for every such thing. */
export interface Subjects {
    skill: Skill;
    /** A skill, agent, command or output style. */
    component: Component;
    /** A text file of a skill, a plugin or a `.claude` folder. */
    file: ProjectFile;
    /** A Markdown file that a host loads or a skill bundles. */
    document: ProjectFile;
    manifest: Manifest;
    marketplace: Marketplace;
    config: ConfigFile;
    hooks: ConfigSection;
    mcp: ConfigSection;
    /** A file anywhere in the repository whose path matches the rule's `claims`. */
    claimed: ProjectFile;
    project: Project;
}
export declare const SUBJECT_KINDS: ["skill", "component", "file", "document", "manifest", "marketplace", "config", "hooks", "mcp", "claimed", "project"];
type Visitors<Options> = {
    [Kind in keyof Subjects]?: (subject: Subjects[Kind], context: Context<Options>) => void;
};
export interface Example {
    files: MemoryFiles;
    /** The files before the change, for a rule that compares. */
    base?: MemoryFiles;
    options?: object;
}
export interface RuleDocs {
    /** What it reports, in one line. */
    summary: string;
    why?: string;
    /** What it cannot see. */
    limits?: string;
    source?: string;
    bad?: Example;
    good?: Example;
}
export interface Rule<Options extends object = object> extends Visitors<Options> {
    /** `family.name`, in lower case. */
    id: string;
    /** The level of its findings, unless one names its own. */
    severity: Severity;
    /** It runs only when a preset or the config turns it on. */
    off?: boolean;
    docs: RuleDocs;
    fixable?: boolean;
    /** Its findings in one file become one, with a count. That is always so for infos. */
    oncePerFile?: boolean;
    /** Comments in a linted file cannot suppress it. That is always so for `secrets.*`, `security.*` and `policy.*`. */
    locked?: boolean;
    /** Default values. An option's type is taken from its default, unless `optionSchemas` has a JSON Schema for it. */
    options?: Options;
    optionSchemas?: Record<string, object>;
    /** How later options join earlier ones. By default they replace them, key by key. */
    combine?(earlier: Options, later: Partial<Options>): Options;
    /** Throws when options from a config cannot be used. */
    checkOptions?(options: Partial<Options>): void;
    claims?: RegExp;
    /** The module that a custom rule was loaded from. skillgate sets it. */
    module?: string;
}
/** Gives a rule's methods the type of its options. */
export declare function defineRule<Options extends object = object>(rule: Rule<Options>): Rule;
export declare function familyOf(ruleId: string): string;
/** The rules that a change cannot loosen for itself. */
export declare function isGuarded(ruleId: string): boolean;
export declare function isLocked({ id, locked }: Rule): boolean;
export {};
