import type { Severity } from '../base/severity.js';
import type { Rule } from '../rules/rule.js';
export type FailOn = Severity | 'never';
export interface LintOptions {
    /** Folders, files or globs. By default the working folder. */
    paths?: readonly string[];
    cwd?: string;
    /** A config file. By default the nearest `.skillgate.yml`. */
    config?: string;
    presets?: readonly string[];
    hosts?: readonly string[];
    /** Custom rules, or the paths of modules that export them. */
    rules?: readonly (string | Rule)[];
    /** Report only what is new since this git ref. */
    since?: string;
    /** A baseline file, or false for none. By default `.skillgate-baseline.json`, if it exists. */
    baseline?: string | false;
    /** Write fixes to the files before reporting. */
    fix?: 'safe' | 'unsafe';
    failOn?: FailOn;
    maxWarnings?: number;
}
/** The commit that a change starts from, and what to do with it. */
export interface BaseRequest {
    commit: string;
    onlyNew: boolean;
    /** Judge secrets and security by the base's config too. */
    guard: boolean;
}
/** What the CLI and the Action need on top of the library's options. */
export interface RunOptions extends LintOptions {
    findBase?(repository: string): BaseRequest | undefined;
    /** Work the fixes out, but write nothing. */
    dryRun?: boolean;
    /** Pass when none of the paths is part of a skill or plugin. */
    allowEmpty?: boolean;
}
