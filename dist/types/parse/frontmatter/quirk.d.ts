import type { Edit, Span } from '../../base/span.js';
export type FenceQuirkKind = 'no-frontmatter' | 'not-first' | 'in-code-fence' | 'open-indented' | 'open-space' | 'open-tagged' | 'open-long' | 'close-long' | 'close-indented' | 'close-glued' | 'close-dots' | 'unclosed' | 'empty';
export type SyntaxQuirkKind = 'colon' | 'colon-at-end' | 'bracket' | 'special-start' | 'text-after-header' | 'quoted-start' | 'inner-quote' | 'unclosed-quote' | 'bad-escape' | 'unindented' | 'unindented-quoted' | 'hash-inside' | 'no-space' | 'stray-text' | 'tab-indent' | 'tab-line' | 'control-character' | 'duplicate-key' | 'not-a-map' | 'invalid-yaml';
export type LossQuirkKind = 'hash' | 'anchor' | 'tag' | 'dashes';
/** Something in a file that hosts may read differently. It is detected once, and each host's data gives its effect. */
export interface Quirk<Kind extends string = string> {
    kind: Kind;
    span: Span;
    /** The frontmatter key that it is in. */
    key?: string;
    /** Finer facts that host data can ask for, such as `multi-line` or `nested`. */
    traits: string[];
    /** The offending text or cause, for the message. */
    detail?: string;
    repair?: {
        edits: Edit[];
        safe: boolean;
    };
}
