import type { Span } from '../../base/span.js';
import { type TextIndex } from '../../base/text-index.js';
export interface Secret extends Span {
    /** A `token` is known by its shape, and an `assignment` only by the name that it is given. */
    kind: 'token' | 'assignment';
    /** What it is, such as "a GitHub token", or the name that it is assigned to. */
    label: string;
}
/** Every secret in a text, in order and without overlaps. */
export declare function findSecrets(text: string, index: TextIndex): Secret[];
