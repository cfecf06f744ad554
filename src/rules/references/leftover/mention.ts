import type { Span } from '../../../base/span.js';
import type { Removal } from '../../../model/removals.js';

/** A place where a file names something that the change removed or renamed. */
export interface Mention {
  removal: Removal;
  span: Span;
  /**
   * How surely the text means the thing that is gone.
   *
   * - `exact`: a host or a browser follows it.
   * - `clear`: a reader takes it for that.
   * - `loose`: it may be a tool or a file of the same name.
   */
  form: 'exact' | 'clear' | 'loose';
  /** What to write in its place. */
  replacement?: string;
  /** The replacement rests only on files being alike. */
  isGuess?: boolean;
}
