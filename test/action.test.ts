import { describe, expect, it } from 'vitest';
import { body, described, SKILL_PATH, skill, skillText } from './support/cases.js';
import { folderWith, git, read, write } from './support/project.js';
import { pullRequest, runAction, shallowCheckout } from './support/runner.js';
import { githubToken } from './support/secrets.js';

const links = (count, prefix = 'gone') =>
  Array.from({ length: count }, (_, index) => `[a](${prefix}-${index}.md)`).join('\n');
const other = (text) => skill({ name: 'tag', description: 'Tags a build when asked to.', body: text }).files;
const WARNS = { '.skillgate.yml': 'rules: { voice.imperative: warning }' };
const WITH_WARNING = { ...body('You should go.').files, ...WARNS };
const CHANGE = { base: body(links(12)).files, head: other('[a](new.md)') };

describe('the Action', () => {
  it('annotates at three levels, writes the summary and outputs, and fails', async () => {
    const workspace = folderWith({
      ...skill({ description: 'Notes: drafts of them, quickly', body: 'You should go.' }).files,
      ...WARNS,
    });
    const { status, annotations, notices, outputs, summary } = await runAction(
      { workspace },
      { 'sarif-file': 'out/a.sarif' },
    );
    expect([status, notices]).toEqual([1, []]);
    expect(annotations.map(({ level }) => level)).toEqual(['error', 'warning', 'notice']);
    expect(annotations[0]).toMatchObject({
      file: SKILL_PATH,
      line: '3',
      col: '19',
      title: 'structure.valid-frontmatter',
    });
    expect(outputs).toMatchObject({ errors: '1', warnings: '1', infos: '1', skills: '1' });
    expect(JSON.parse(read('/', outputs['report-file'])).findings).toHaveLength(3);
    expect(JSON.parse(read(workspace, 'out/a.sarif')).runs[0].results).toHaveLength(3);
    expect(summary).toMatch(/## skillgate failed[\s\S]*voice\.imperative[\s\S]*refused/);
  });

  it.each([
    [{}, 0],
    [{ 'fail-on': 'warning' }, 1],
    [{ preset: 'spec, xml-structure' }, 1],
    [{ hosts: 'nobody' }, 2],
    [{ 'only-new': 'perhaps' }, 2],
    [{ path: 'gone' }, 2],
    [{ rules: 'gone.mjs' }, 2],
  ])('with the inputs %j exits %i', async (inputs, status) => {
    const result = await runAction({ workspace: folderWith(WITH_WARNING) }, inputs);
    expect([result.status, result.notices.length]).toEqual([status, Number(status === 2)]);
  });

  it('says so when only the number of warnings fails it', async () => {
    const result = await runAction({ workspace: folderWith(WITH_WARNING) }, { 'max-warnings': '0' });
    expect(result).toMatchObject({ status: 1, notices: [expect.stringContaining('more warnings than the 0')] });
  });

  it.each([{}, { path: 'sub' }, { path: 'sub/skills' }])(
    'gives paths from a checkout in a subfolder, with %j',
    async (inputs) => {
      const workspace = folderWith({ [`sub/${SKILL_PATH}`]: skillText({ body: '[a](gone.md)' }) });
      git(`${workspace}/sub`, 'init');
      expect((await runAction({ workspace }, inputs)).annotations).toMatchObject([{ file: SKILL_PATH }]);
    },
  );

  it('lets no file command the runner', async () => {
    const workspace = folderWith({ 'skills/a\n::add-mask::x,line=9/SKILL.md': '::error::forged\n' });
    const { annotations, notices } = await runAction({ workspace });
    expect(annotations.map(({ message }) => message)).not.toContain('forged');
    expect([notices, annotations.slice(0, 1)]).toMatchObject([
      [],
      [{ level: 'error', line: '1', file: 'skills/a\n::add-mask::x,line=9/SKILL.md' }],
    ]);
  });

  it('keeps the summary within its limit, and says what was cut', async () => {
    const names = Array.from({ length: 7 }, (_, index) => `s${index}`);
    const workspace = folderWith(Object.assign({}, ...names.map((name) => skill({ name, body: links(1000) }).files)));
    const { summary, outputs } = await runAction({ workspace }, { preset: 'recommended' });
    const [shown, cut] = [
      summary.split('`references.broken-link`').length - 1,
      Number(/([\d,]+) more findings did not fit/.exec(summary)[1].replace(',', '')),
    ];
    expect(Buffer.byteLength(summary)).toBeLessThan(1024 ** 2);
    expect(shown + cut).toBe(Number(outputs.errors) + Number(outputs.infos));
  });
});

describe('on a shallow checkout of a change', () => {
  const newOnes = ({ annotations }) => annotations.map(({ file }) => file);

  it("the change's own findings come first, with a link", async () => {
    const pull = pullRequest(CHANGE);
    const { annotations, summary } = await runAction({ ...pull, env: { GITHUB_SERVER_URL: 'http://127.0.0.1:9' } });
    expect(summary.split('<details>')[0]).toContain(
      `[skills/tag/SKILL.md:6](http://127.0.0.1:9/acme/skills/blob/${pull.shas.head}/skills/tag/SKILL.md?plain=1#L6)`,
    );
    expect([annotations.length, annotations[0].file]).toEqual([13, 'skills/tag/SKILL.md']);
    expect(summary).toMatch(/What this change does[\s\S]*Skill added \| tag/);
  });

  it('only-new works for a pull request, its head, a merge group and a push', async () => {
    const pull = pullRequest({ ...CHANGE, meanwhile: body(links(13)).files });
    const { origin, shas } = pull;
    const runs = [
      pull,
      { ...pull, workspace: shallowCheckout(origin, shas.head) },
      {
        workspace: shallowCheckout(origin, shas.merge),
        event: 'merge_group',
        payload: { merge_group: { base_sha: shas.base } },
      },
      { workspace: shallowCheckout(origin, shas.head), event: 'push', payload: { before: shas.forkPoint } },
    ];
    for (const run of runs)
      expect(newOnes(await runAction(run, { 'only-new': true }))).toEqual(['skills/tag/SKILL.md']);
  });

  it('only-new lints everything, and says why, when there is no base', async () => {
    const pull = pullRequest(CHANGE);
    git(pull.workspace, 'remote', 'remove', 'origin');
    for (const [run, why] of [
      [pull, 'could not be fetched'],
      [{ ...pull, event: 'push', payload: { before: '0'.repeat(40) } }, 'new branch'],
    ]) {
      const { annotations, notices, status } = await runAction(run, { 'only-new': true });
      expect([status, annotations.length, notices]).toEqual([1, 13, [expect.stringContaining(why)]]);
    }
  });

  it('lines are those of the head commit', async () => {
    const steps = 'One.\n\nTwo.\n\nThree.\n';
    const pull = pullRequest({
      base: body(steps).files,
      head: body(`${steps}\n[a](new.md)`).files,
      meanwhile: body(`A.\nB.\nC.\n${steps}`).files,
    });
    expect((await runAction(pull)).annotations).toMatchObject([{ line: '12' }]);
  });

  it('a pull request cannot loosen its own gate', async () => {
    const pull = pullRequest({
      base: skill().files,
      head: { ...body(githubToken()).files, '.skillgate.yml': 'rules: { secrets.*: off }' },
    });
    const { status, summary, stdout } = await runAction(pull);
    expect([status, summary]).toEqual([
      1,
      expect.stringMatching(/loosens the gate[\s\S]*secrets\.token: lowered to off/),
    ]);
    expect(stdout + summary).not.toContain(githubToken());
  });

  it('SARIF keeps what only-new leaves out, so that no open alert is closed', async () => {
    const pull = pullRequest(CHANGE);
    await runAction(pull, { 'only-new': true, 'sarif-file': 'a.sarif' });
    const { results } = JSON.parse(read(pull.workspace, 'a.sarif')).runs[0];
    expect([results.length, Object.keys(results[0].partialFingerprints)]).toEqual([13, ['skillgate/v1']]);
  });

  it('pull_request_target refuses the wrong tree, and custom rules', async () => {
    const pull = {
      ...pullRequest({ base: skill().files, head: described('a: b').files }),
      event: 'pull_request_target',
    };
    write(pull.workspace, { 'mine.mjs': '' });
    const onBase = await runAction({ ...pull, workspace: shallowCheckout(pull.origin, pull.shas.base) });
    expect([onBase.status, onBase.notices]).toEqual([2, [expect.stringContaining('pull_request_target')]]);
    expect((await runAction(pull, { rules: 'mine.mjs' })).notices).toEqual([expect.stringContaining('write token')]);
    expect((await runAction(pull)).status).toBe(1);
  });
});
