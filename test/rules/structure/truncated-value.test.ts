import rule from '../../../src/rules/structure/truncated-value.js';
import { cases, described } from '../../support/cases.js';

cases(rule, {
  'quotes a hash': { ...described('Post in «#general now»'), severity: 'error', fixed: '"Post in #general now"' },
  'is unsure of a spaced hash': {
    ...described('Post it «# maybe a note»'),
    severity: 'warning',
    fixed: '"Post it # maybe a note"',
    unsafe: true,
  },
  'accepts a comment after two spaces': described('Post it.  # a note'),
  'accepts C#': described('Writes C# and F# code'),
  'quotes an ampersand': { ...described('«&more» text'), fixed: '"&more text"' },
  'does not flatten a block unasked': {
    ...described('|\n  One «---» two'),
    fixed: '"One --\\x2D two\\n"',
    unsafe: true,
  },
  'escapes dashes': { ...described('One «---» two'), message: 'Claude Code stops', fixed: '"One --\\x2D two"' },
});
