import { describe, expect, it } from 'vitest';
import { withoutRepeatedLeftovers } from '../../src/engine/leftover-overlap.js';
import { Source } from '../../src/parse/source.js';

const TEXT = 'old a/old\nb/old\na/old\n';
const file = { source: new Source('a.md', Buffer.from(TEXT)) };
const PLACES = { label: [0, 3], link: [4, 9], other: [10, 15], again: [16, 21], gap: [3, 4] };
const at = (name) => ({ start: PLACES[name][0], end: PLACES[name][1], name });
const namesOf = (places) => places.map(({ name }) => name).join(' ');

const deadLink = (name, more) => ({
  rule: { id: 'references.broken-link' },
  file,
  severity: 'error',
  help: 'Own.',
  span: name && at(name),
  ...more,
});

function leftover(names, { certainty = 'certain', safe = true, fixable = true, severity = 'warning' } = {}) {
  const only = (places) => ({
    message: namesOf(places),
    help: 'Rename.',
    certainty,
    fix: fixable ? { title: namesOf(places), safe } : undefined,
  });
  const places = names.map(at);
  return { ...only(places), rule: { id: 'references.leftover' }, file, severity, identity: 'old', places, only };
}

describe('a leftover that another rule reports too', () => {
  it('gives way to that finding, which gets its fix for the label and for the same text further down', () => {
    expect(withoutRepeatedLeftovers([leftover(['label', 'link', 'other', 'again']), deadLink('link')])).toMatchObject([
      {
        severity: 'error',
        help: 'Rename.',
        fix: { title: 'label link again', safe: true },
        leftoverOf: 'old',
        mentions: 3,
      },
      { severity: 'warning', message: 'other', fix: { title: 'other', safe: true } },
    ]);
  });

  it('leaves a place to the finding that is at it', () => {
    const problems = [leftover(['link', 'again']), deadLink('link'), deadLink('again'), deadLink()];
    expect(withoutRepeatedLeftovers(problems).map(({ fix }) => fix?.title)).toEqual(['link', 'again', undefined]);
  });

  it.each([
    [{ certainty: 'likely' }, [false, true]],
    [{ safe: false }, [false, false]],
    [{ certainty: 'possible' }, [false]],
    [{ fixable: false }, [undefined, undefined]],
  ])('with %j has fixes that are safe: %j', (more, expected) => {
    const problems = withoutRepeatedLeftovers([leftover(['link', 'other'], more), deadLink('link')]);
    expect(problems.map(({ fix }) => fix?.safe)).toEqual(expected);
  });

  it('replaces mere advice, unless it is advice itself', () => {
    const kept = (severity) =>
      withoutRepeatedLeftovers([leftover(['link'], { severity }), deadLink('link', { severity: 'info' })]).map(
        ({ rule }) => rule.id,
      );
    expect([kept('warning'), kept('info')]).toEqual([['references.leftover'], ['references.broken-link']]);
  });

  it.each([
    ['only touches it', deadLink('gap')],
    ['is in another file', deadLink('link', { file: { ...file } })],
    ['is of another family', deadLink('link', { rule: { id: 'security.exfiltration' } })],
  ])('stays when the finding %s', (_, other) => {
    const own = leftover(['label', 'link'], { certainty: 'possible' });
    expect(withoutRepeatedLeftovers([other, own])).toEqual([other, own]);
  });
});
