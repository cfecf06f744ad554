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
    /** Report only these rules, by id or as `family.*`. An id also turns on a rule that is off. */
    select?: readonly string[];
    /** Do not report these rules, by id or as `family.*`. */
    skip?: readonly string[];
    /** Report only what is new since this git ref. */
    since?: string;
    /** A baseline file, or false for none. By default `.skillgate-baseline.json`, if it exists. */
    baseline?: string | false;
    /** Write fixes to the files before reporting. */
    fix?: 'safe' | 'unsafe';
    failOn?: FailOn;
    maxWarnings?: number;
}
/** What the CLI needs on top of the library's options. */
export interface RunOptions extends LintOptions {
    /** Work the fixes out, but write nothing. */
    dryRun?: boolean;
    /** Pass when none of the paths is part of a skill or plugin. */
    allowEmpty?: boolean;
    /** A tool named the paths, not a person, so naming a file in a test folder is no wish to lint it. */
    skipTestFolders?: boolean;
    /** Use the config that a run without paths would use. */
    useConfigOfCwd?: boolean;
    /** Leave out the skills that a personal setup links to in other repositories. */
    onlyNamedRoots?: boolean;
    /** An editor's content for the only path, which need not exist. Only that file's findings are reported. */
    unsaved?: Uint8Array;
}
