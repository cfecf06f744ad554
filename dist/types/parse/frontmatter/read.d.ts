import { type Span } from '../../base/span.js';
import type { Data } from '../data.js';
import { type Entry } from './entries.js';
import type { Quirk } from './quirk.js';
export interface Frontmatter {
    /** The fields as the author meant them. Absent when even that cannot be told. */
    data?: Data;
    /** The YAML between the fences. */
    block?: Span;
    bodyStart: number;
    entries(): Entry[];
    quirks: Quirk[];
    /** The limit that the frontmatter is past. */
    limit?: string;
}
/** Reads frontmatter as its author meant it, and lists each way in which a host might not. */
export declare function readFrontmatter(wholeText: string): Frontmatter;
