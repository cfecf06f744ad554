import { describe, expect, it } from 'vitest';
import { isInDiff, suggestionsOf } from '../src/action/api/suggestion.js';
import { discover } from '../src/model/discover.js';
import { memoryTree } from '../src/tree/memory.js';

const file = discover(memoryTree({ 'a.md': 'old, old\n\n\n\n\nSee old.\n' })).files.get('a.md');
const edit = (line, column) => ({ line, column, endLine: line, endColumn: column + 3, text: 'new' });
const suggest = (rule, safe) =>
  suggestionsOf(
    { rule, message: 'Renamed.', pathInRepository: 'a.md', fix: { safe, edits: [edit(1, 1), edit(1, 6), edit(6, 5)] } },
    file,
  );
const shown = ({ firstLine, lastLine, body }) => [firstLine, lastLine, /suggestion\n([^`]*)\n```/.exec(body)[1]];

describe('a suggestion', () => {
  it('for a rename is one line, so that a mention in the diff gets one whatever the others do', () => {
    const suggestions = suggest('references.leftover', false);
    expect(suggestions.map(shown)).toEqual([
      [1, 1, 'new, new'],
      [6, 6, 'See new.'],
    ]);
    expect(suggestions.map((each) => isInDiff(each, '@@ -5,2 +5,2 @@'))).toEqual([false, true]);
  });

  it('for any other fix is whole, and only for a safe one', () => {
    expect(suggest('team.a', true).map(shown)).toEqual([[1, 6, 'new, new\n\n\n\n\nSee new.']]);
    expect(suggest('team.a', false)).toEqual([]);
  });
});
