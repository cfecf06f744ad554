import type { Facts } from '../host.js';

/** No host finds these files. */
export const NEVER_FOUND: Facts = { 'wrong-file-name': 'file-lower', 'flat-file': 'flat' };

/** No host finds frontmatter in these files. */
export const NO_FRONTMATTER: Facts = {
  'no-frontmatter': 'no-fm',
  'not-first': 'blank-before',
  'in-code-fence': 'in-fence',
  'open-long': 'open-four',
  'close-dots': 'close-dots',
  'unclosed !later-rule': 'unclosed',
  'cr-line-ends': 'cr-only',
};

/** Valid YAML that is not the description as written. */
export const CUT_BY_YAML: Facts = { 'hash @description': 'desc-hash', 'anchor @description': 'desc-amp' };
