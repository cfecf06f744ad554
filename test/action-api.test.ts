import { describe, it } from 'vitest';
import { body, described, SKILL_PATH, skill } from './support/cases.js';
import { startGitHub } from './support/github-fake.js';
import { pullRequest, runAction } from './support/runner.js';
import { githubToken } from './support/secrets.js';

const ALL = { 'check-run': true, suggestions: true, comment: true };
const COLON = { base: skill().files, head: described('Use when: asked for ``` notes').files };
const MANY = {
  base: skill().files,
  head: body(Array.from({ length: 120 }, (_, index) => `[a](${index}.md)`).join('\n')).files,
};

async function setUp(change, { onTestFinished }, options = {}) {
  const pull = pullRequest(change, onTestFinished);
  const github = await startGitHub(onTestFinished, { files: pull.files, ...options });
  return { pull, github, run: (inputs) => runAction(pull, inputs, github.url) };
}

const writes = ({ requests }) => requests.filter((name) => !name.startsWith('GET'));

describe.concurrent('the Action with a token', () => {
  it('calls no API unless asked', async (test) => {
    const { github, run } = await setUp(COLON, test);
    test.expect([(await run()).status, github.requests]).toEqual([1, []]);
  });

  it('posts 120 annotations in three requests, on the head commit of an Enterprise server', async (test) => {
    const { pull, github, run } = await setUp(MANY, test, { prefix: '/api/v3' });
    const { annotations, notices } = await run({ 'check-run': true });
    test.expect([annotations, notices, github.faults]).toEqual([[], [], []]);
    test.expect(writes(github)).toHaveLength(3);
    test
      .expect(github.runs)
      .toMatchObject([{ head_sha: pull.shas.head, conclusion: 'failure', annotations: { length: 120 } }]);
  });

  it('suggests a fix once and keeps one comment, across pages and runs', async (test) => {
    const comments = Array.from({ length: 120 }, (_, index) => ({
      id: index + 1,
      body: 'Nice',
      user: { login: 'someone', type: 'User' },
    }));
    const { pull, github, run } = await setUp(COLON, test, { comments });
    github.files.unshift(...Array.from({ length: 150 }, (_, index) => ({ filename: `${index}.txt` })));
    await run({ suggestions: true, comment: true });
    comments[0].body = comments[120].body;
    await run({ suggestions: true, comment: true, 'fail-on': 'never' });
    test
      .expect(github.reviews)
      .toMatchObject([{ commit_id: pull.shas.head, comments: [{ path: SKILL_PATH, line: 3, side: 'RIGHT' }] }]);
    test
      .expect(github.reviewComments[0].body)
      .toContain('````suggestion\ndescription: "Use when: asked for ``` notes"\n````');
    test
      .expect(writes(github))
      .toEqual(['POST pulls/7/reviews', 'POST issues/7/comments', 'PATCH issues/comments/121']);
    test.expect(comments[120].body).toContain('skillgate passed');
  });

  it.for([
    [
      'the line is outside the diff',
      {
        base: skill({ description: 'a: b', body: 'a\n'.repeat(9) }).files,
        head: skill({ description: 'a: b', body: 'a\n'.repeat(10) }).files,
      },
    ],
    ['the patch is missing', COLON, { files: [{ filename: SKILL_PATH }] }],
    ['the merge differs from the head', { ...COLON, meanwhile: body('Other.').files }],
    ['the line holds a secret', { base: skill().files, head: described(`Use: ${githubToken()}`).files }],
  ])('suggests nothing when %s', async ([, change, options], test) => {
    const { github, run } = await setUp(change, test, options);
    const { notices, annotations } = await run({ suggestions: true });
    test.expect([notices, writes(github)]).toEqual([[], []]);
    test.expect(annotations.map(({ title }) => title)).toContain('structure.valid-frontmatter');
  });

  it.for([
    ['a fork', { status: 403 }, 'fork', 3],
    ['a 422', { status: 422 }, 'HTTP 422', 3],
    ['a long rate limit', { status: 429, headers: { 'retry-after': '600' } }, 'limiting', 3],
    ['an outage', { status: 500 }, 'HTTP 500', 9],
  ])('falls back to plain annotations and one notice on %s', async ([, failure, reason, attempts], test) => {
    const { github, run } = await setUp(COLON, test, { interfere: (name) => !name.startsWith('GET') && failure });
    const { status, annotations, notices } = await run(ALL);
    test.expect([status, annotations.length, notices]).toEqual([1, 1, [test.expect.stringContaining(reason)]]);
    test.expect(writes(github)).toHaveLength(attempts);
  });

  it('replaces "passed" when a later run cannot lint', async (test) => {
    const { github, run } = await setUp({ base: skill().files, head: body('New.').files }, test);
    await run({ comment: true });
    const { status } = await run({ comment: true, 'check-run': true, 'fail-on': 'sometimes' });
    test.expect([status, github.faults, github.runs]).toMatchObject([2, [], [{ conclusion: 'failure' }]]);
    test.expect(github.comments).toMatchObject([{ body: test.expect.stringMatching(/could not lint[\s\S]*fail-on/) }]);
  });

  it('passes a clean change while GitHub cannot be reached', async (test) => {
    const { pull } = await setUp({ base: skill().files, head: body('New.').files }, test);
    test
      .expect(await runAction(pull, { comment: true }))
      .toMatchObject({ status: 0, notices: [test.expect.stringContaining('could not be reached')] });
  });

  it.for([[{ status: 500, applied: true }], [{ status: 502 }], [{ status: 403, headers: { 'retry-after': '1' } }]])(
    'posts everything exactly once after %j',
    async ([failure], test) => {
      const head = skill({
        description: 'Use when: asked for notes',
        body: MANY.head[SKILL_PATH].split('---\n\n')[1],
      }).files;
      const { github, run } = await setUp({ ...MANY, head }, test, {
        interfere: (name, count) => !name.startsWith('GET') && count === 1 && failure,
      });
      test.expect((await run(ALL)).notices).toEqual([]);
      test
        .expect([github.runs.length, github.runs[0].annotations.length, github.reviews.length, github.comments.length])
        .toEqual([1, 121, 1, 1]);
    },
  );

  it('annotates plainly only what a check run did not get', async (test) => {
    const { run } = await setUp(MANY, test, { interfere: (name) => name.startsWith('PATCH') && { status: 422 } });
    test.expect((await run({ 'check-run': true })).annotations).toHaveLength(70);
  });
});
