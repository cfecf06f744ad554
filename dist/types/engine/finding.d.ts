import type { Severity } from '../base/severity.js';
import type { HostId } from '../hosts/host.js';
import { type Redactor } from '../parse/secrets/redact.js';
import type { Range } from '../parse/source.js';
import { type GradedProblem } from './problem.js';
export { redactorFor } from './conceal.js';
export interface FindingFix {
    title: string;
    safe: boolean;
    /** Absent for a fix of the whole file, such as its encoding or mode, and for one that would show a secret. */
    edits?: (Range & {
        text: string;
    })[];
}
export interface Finding extends Range {
    rule: string;
    severity: Severity;
    message: string;
    /** From the working folder, with "/". */
    file: string;
    help?: string;
    hosts?: HostId[];
    fix?: FindingFix;
    url?: string;
    /** How many findings of this rule in this file it stands for, when that is more than one. */
    count?: number;
    /** The same for as long as the finding is, wherever it moves. */
    fingerprint: string;
}
/** The text around a finding on its first line, free of secrets. */
export interface Excerpt {
    before: string;
    marked: string;
    after: string;
}
/** A finding with what the reporters need beyond the public fields. */
export interface DetailedFinding extends Finding {
    pathInRepository: string;
    excerpt?: Excerpt;
}
/** Merges advice into one finding for each rule and file, and removes every secret. */
export declare function toFindings(problems: readonly GradedProblem[], redactor: Redactor, display: (path: string) => Pick<DetailedFinding, 'file' | 'pathInRepository'>): DetailedFinding[];
/** Only the public fields, and only those that apply. */
export declare function publicFinding({ pathInRepository: _path, excerpt: _excerpt, ...finding }: DetailedFinding): Finding;
