import type { Validator } from '../schema/explain.js';
/** What a file, or a part of one, is to a host. An `entry` is one plugin in a marketplace. */
export type Role = 'manifest' | 'marketplace' | 'entry' | 'agent' | 'command' | 'output-style' | 'rule' | 'hooks' | 'mcp' | 'settings';
/** How much a flaw costs. An `item` is one hook, server, path or field of the file. */
export type Loss = 'marketplace' | 'plugin' | 'file' | 'item' | 'nothing';
/** What a host does about a flaw. */
export interface Outcome {
    loses: Loss;
    /** Follows the names of several hosts, as in "refuse the whole plugin". */
    does: string;
    /** Absent when nobody would choose the flaw. */
    certainty?: 'may-be-meant' | 'likely' | 'possible';
    /** Authors accept this loss, so it counts in a verdict and is no finding. */
    isAccepted?: boolean;
    /** It does so little harm that it is only advice once it is a repository's house style. */
    mayBeStyle?: boolean;
    /** Replaces the general remedy. */
    help?: string;
}
/**
 * Outcomes by pattern. The first pattern whose words all apply wins, and a flaw that none matches does no harm, as does
 * one with the outcome `null`. A word is the flaw's kind, a trait of the flaw or of the file's place, `@key` for a key
 * on the way to the value, `.key` for the last such key, or `=text` for the value. One with `!` must not apply.
 */
export type Outcomes = Readonly<Record<string, Outcome | null>>;
export interface NameFormat {
    /** Finds a character that the name cannot have. */
    banned: RegExp;
    /** The characters that it can have. */
    allowed: string;
    reserved?: readonly string[];
}
/** How one host reads one kind of file. */
export interface Format {
    outcomes: Outcomes;
    /** The fields are frontmatter. `as-skills` is read with the repairs that the host makes to a SKILL.md. */
    frontmatter?: 'strict' | 'as-skills';
    schemas?: readonly Validator[];
    /** Keys that are known although the schemas do not list them. */
    alsoKnown?: readonly string[];
    /** Every key that the host reads, where no schema says so. */
    keys?: readonly string[];
    /** Fields that must hold text. */
    required?: readonly string[];
    name?: NameFormat;
    /** The schema of each member: an event's list of hooks, or a server. */
    member?: Validator;
    hooks?: HookContract;
    /** The keys that limit a rule file to some paths. The first is the usual one. */
    scopeKeys?: readonly string[];
    /** How to give this host a file of its own, when another host needs the opposite. */
    apart?: string;
}
export interface HookContract {
    /** Absent when they are not known. */
    events?: readonly string[];
    /** Whether events that are written in a manifest need a "hooks" key around them. */
    inline: 'bare' | 'wrapped' | 'either';
    timeoutUnit: 'seconds' | 'milliseconds';
    /** The variables that name the plugin's folder in a command. The first is the usual one. */
    rootVariables: readonly string[];
}
/** Where a host looks for the files of one role. */
export interface Part {
    role: Role;
    format: Format;
    /** Files or folders, from the root of the plugin or the project. */
    at: readonly string[];
    /** The paths below a folder that are read. Absent when `at` names files. */
    takes?: RegExp;
    /** Paths below a folder that were meant to be read and are not, with the ending that they need. */
    mistaken?: readonly [paths: RegExp, ending: string];
    /** The manifest field that names other places, or holds the content itself. */
    field?: string;
    /** The field takes the place of `at`, instead of adding to it. */
    replaces?: boolean;
    /** One file is read: the one that the field names if it exists, or else the first of `at` that does. */
    isSingle?: boolean;
    /** The field can only hold the content itself. */
    isInlineOnly?: boolean;
    /** The key that holds the servers in a file. */
    key?: string;
    /** Where other manifests have these files, which this one does not read. */
    formerly?: readonly string[];
    /** Words for the outcomes' patterns. */
    traits?: readonly string[];
}
/** How a host reads a plugin. */
export interface PluginFormat {
    manifest: Format;
    /** Fields that hold paths, with a slash between the keys of a nested one. */
    pathFields: readonly string[];
    /** The field that names the instruction files which come with the plugin. */
    instructionsField?: string;
    /** Its paths may hold a variable in place of each slash. */
    hasSeparatorVariable?: boolean;
    /** A path without "./" counts as not given. */
    ignoresBarePaths?: boolean;
    expandsGlobs?: boolean;
    /** A field with no usable path in it still takes the place of the default. */
    takesEmptyLists?: boolean;
    /** What the fields of a marketplace entry do: add to the manifest's, stand in for an absent manifest, or nothing. */
    entryFields: 'add' | 'stand-in' | 'ignored';
    skills: {
        /** What a manifest's `skills` does to the `skills` folder. */
        field: 'adds' | 'replaces' | 'ignored';
        /** How many folders down a skill is found. */
        depth: number;
        /** It looks no further down once it has found a skill. */
        stopsAtSkill?: boolean;
        /** Of several skills with one name, it keeps the first. */
        onePerName?: boolean;
        /** A SKILL.md in the plugin's own folder is a skill. */
        atRoot?: boolean;
        /** An install leaves symbolic links behind. */
        dropsLinks?: boolean;
    };
    parts: readonly Part[];
}
export interface MarketplaceFormat {
    /** The first of these that exists is read. */
    paths: readonly string[];
    file: Format;
    entry: Format;
    /** Which sources `metadata.pluginRoot` is put in front of. */
    pluginRoot: 'bare' | 'all' | 'unless-repeated' | 'none';
}
/** All that a host reads besides SKILL.md. */
export interface Formats {
    /** The first of these that exists is read. */
    manifests: readonly string[];
    /** Folders and files that no other host calls its own. A manifest or marketplace in one makes the host a target. */
    own: readonly string[];
    plugin?: PluginFormat;
    /** Takes the place of `plugin` when the manifest is a root `plugin.json` with the Agent Plugins `$schema`. */
    portable?: PluginFormat;
    /** A root `plugin.json` counts only when it has that `$schema`. */
    needsSchemaAtRoot?: boolean;
    marketplace?: MarketplaceFormat;
    /** What it reads in a project. */
    project: readonly Part[];
}
