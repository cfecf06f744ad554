import type { Formats } from './format.js';
export type HostId = 'claude-code' | 'codex' | 'gemini' | 'opencode' | 'copilot' | 'skills-cli' | 'claude-api' | 'cursor';
/**
 * Picks quirks by words that must all apply: the quirk's kind, one of its traits, or `@key` for the frontmatter key
 * that it is in. A word that starts with `!` must not apply.
 */
export type Pattern = string;
/** Each pattern with its evidence: the id of a probe in `conformance/probes.jsonl`, or the page that documents it. */
export type Facts = Readonly<Record<Pattern, string>>;
/**
 * - `refuses`: the skill is absent.
 * - `loses`: it is there, without any of its frontmatter.
 * - `misreads`: it is there, with another description than the author's, or with its text cut short.
 * - `drops`: it is there with its description, but without some other part.
 */
export type Effect = 'refuses' | 'loses' | 'misreads' | 'drops';
/** How a host treats YAML that its parser rejects. Most make a second attempt, each in its own way. */
export interface YamlFacts {
    rejects: Facts;
    /** What happens when the second attempt fails too. */
    failure: Effect;
    /** Rejected quirks that the second attempt gets past. */
    mends?: Facts;
    /** Valid values that make the second attempt fail. */
    breaks?: Facts;
    /** Valid values that the second attempt reads wrongly. */
    garbles?: Facts;
    /** Quirks that lose text on the first attempt but not on the second. */
    restores?: Facts;
}
export interface Host {
    id: HostId;
    name: string;
    /** The release that was measured, or "documentation". */
    version: string;
    /** Absent for a host that was not run. */
    measuredOn?: string;
    /** Folders whose `skills` it reads in a project. */
    projectFolders: readonly string[];
    formats: Formats;
    effects: Partial<Record<Effect, Facts>>;
    yaml: YamlFacts;
}
