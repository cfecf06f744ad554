import type { GradedProblem } from '../engine/problem.js';
import type { Project } from '../model/project.js';
import { type Tokens } from '../model/tokens.js';
import type { FileChanges } from './files.js';
import { type Leftover } from './leftovers.js';
import { type Power } from './powers.js';
/** What a change does, for its reviewer. */
export interface ChangeSummary {
    added: string[];
    removed: string[];
    renamed: {
        from: string;
        to: string;
    }[];
    /** Skills that were manual-only and no longer are. */
    nowInvocable: string[];
    powers: Power[];
    leftovers: Leftover[];
    /** The difference that the change makes. */
    tokens: Tokens;
}
export declare function summariseChange(base: Project, head: Project, files: FileChanges, inScope: (path: string) => boolean, problems: readonly GradedProblem[]): ChangeSummary;
