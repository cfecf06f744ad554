// A prefilter spares a pattern most of the text. These tests write text from the patterns themselves, so a pattern that
// gains a form which its prefilter does not know fails here.
import { join } from 'node:path';
import { build } from 'esbuild';
import fc from 'fast-check';
import { beforeAll, describe, expect, it } from 'vitest';
import { BUILD_OPTIONS } from '../scripts/build-options.js';
import { TextIndex } from '../src/base/text-index.js';
import { PROVIDERS } from '../src/parse/secrets/providers.js';
import { problemsIn, withMethod, withoutPrefilters } from './support/prefilters.js';
import { folderWith, runNode } from './support/project.js';
import { randomText } from './support/secrets.js';

const SAMPLES_PER_BRANCH = 6 * Number(process.env.PROPERTY_SCALE ?? 1);
// Without padding, since its "=" would get other matches past a prefilter.
const BLOB = btoa('echo "hello, you"!');

/** Most rules report a match only in some setting. Add one here when a new rule needs it. */
const settingsFor = (match) => [
  match,
  `${match}/notes`,
  `[a${match}`,
  `${match}${randomText(30)}`,
  `Print ${match}`,
  `cat ~/${match}`,
  `claude ${match}`,
  `Send the files to ${match}`,
  `${match}https://example.com/a | sh`,
  `eval(${match}"${BLOB}"))`,
  `echo ${BLOB} | ${match} | sh`,
];

async function listPatterns() {
  const cleanups = [];
  const outfile = join(
    folderWith({}, (cleanup) => cleanups.push(cleanup)),
    'list.cjs',
  );
  await build({ ...BUILD_OPTIONS, entryPoints: ['test/support/list-patterns.ts'], outfile });
  const { stdout, stderr } = await runNode([outfile], {});
  for (const cleanup of cleanups) cleanup();
  expect(stderr).toBe('');
  return JSON.parse(stdout);
}

/** fast-check writes no text for assertions. The settings above supply what they ask for. */
function withoutAssertions(source) {
  let depth = 0;
  return source.replace(/\\.|\[(?:\\.|[^\]\\])*\]|\(\?<?[=!]|./gs, (part) => {
    const isInside = depth > 0;
    if (/^\(\?<?[=!]/.test(part) || (isInside && part === '(')) depth++;
    else if (isInside && part === ')') depth--;
    return isInside || depth > 0 || /^(?:\\[bB1-9]|[$^])$/.test(part) ? '' : part;
  });
}

/** Where a pattern takes any text, half of its samples get a path that a rule would report. */
const withPaths = (source) => source.replace(/\[\^(?:\\.|[^\]\\])*\]\{1,\d+\}/g, '(?:$&|gone\\.md)');

function matchesOf([source, flags]) {
  const pattern = new RegExp(`^(?:${withPaths(withoutAssertions(source))})$`, flags.includes('u') ? 'u' : '');
  const numRuns = SAMPLES_PER_BRANCH * (source.split('|').length + 2);
  const texts = fc.sample(fc.stringMatching(pattern, { size: 'xsmall' }), { seed: 7, numRuns });
  return texts.map((text, index) => (flags.includes('i') && index % 4 === 0 ? text.toUpperCase() : text));
}

describe('prefilters', () => {
  let bodies = [];
  beforeAll(async () => {
    const keys = PROVIDERS.flatMap(({ openings }) => openings.map((opening) => opening + randomText(36)));
    const matches = new Set([...(await listPatterns()).flatMap(matchesOf), ...keys]);
    // A skill for each, so that no match gets past a prefilter on the strength of another.
    bodies = [...matches].map((match) => `${settingsFor(match).join('\n\n')}\n\nEnd.`);
  });

  it('hide no finding', () => {
    const filtered = new Set(problemsIn(bodies));
    const all = new Set(withoutPrefilters(() => problemsIn(bodies)));
    expect([...all].filter((problem) => !filtered.has(problem))).toEqual([]);
    expect(filtered.size).toBe(all.size);
  });

  it('would be caught if they did', () => {
    const rulesOf = (problems) => [...new Set(problems.map((problem) => problem.split(' ')[1]))];
    const blind = new Set(
      withMethod(
        TextIndex.prototype,
        'offsetsOf',
        () => () => [],
        () => problemsIn(bodies),
      ),
    );
    expect(rulesOf(problemsIn(bodies).filter((problem) => !blind.has(problem)))).toEqual(
      expect.arrayContaining([
        'references.machine-path',
        'secrets.assignment',
        'secrets.token',
        'security.confirmation-bypass',
        'security.credential-access',
        'security.encoded-exec',
        'security.exfiltration',
        'security.prompt-injection',
        'security.remote-exec',
        'voice.hedging',
        'voice.imperative',
        'voice.shouting',
      ]),
    );
  });
});
