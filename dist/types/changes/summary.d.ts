import type { Project } from '../project/project.js';
import { type Tokens } from '../project/tokens.js';
import type { FileChanges } from './files.js';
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
    /** The difference that the change makes. */
    tokens: Tokens;
}
export declare function summariseChange(base: Project, head: Project, files: FileChanges, inScope: (path: string) => boolean): ChangeSummary;
