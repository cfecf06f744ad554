import { existsSync, readdirSync, rmSync } from 'node:fs';
import { delimiter } from 'node:path';
import { describe, expect, it } from 'vitest';
import { commitTree } from '../src/tree/commit.js';
import { diskTree } from '../src/tree/disk.js';
import { Git, gitRecords } from '../src/tree/git.js';
import { findGit } from '../src/tree/git-program.js';
import { body, SKILL_FOLDER, SKILL_PATH, skill, skillText } from './support/cases.js';
import { CLI, cli, commit, folderWith, git, repositoryWith, runNode, write } from './support/project.js';
import { pullRequest, runAction, shallowCheckout } from './support/runner.js';
import { githubToken } from './support/secrets.js';

const LOOSENING = {
  base: skill().files,
  head: { ...body(githubToken()).files, '.skillgate.yml': 'rules: { secrets.*: off }' },
};
const ONE_MORE = { base: body('[a](old.md)').files, head: body('[a](old.md)\n\n[b](new.md)').files };
const titles = ({ annotations }) => annotations.map(({ title }) => title);
const script = (text) => ({ text: `#!/bin/sh\n${text}\n`, executable: true });

/** Names a program in every place of the config that can hold one. Returns a test for whether it ran. */
function plantTraps(repository) {
  const traps = folderWith();
  write(traps, { trap: script(`: > ${traps}/ran`), 'reference-transaction': script(`: > ${traps}/ran`) });
  const keys = ['core.fsmonitor', 'core.sshCommand', 'core.alternateRefsCommand', 'core.askPass', 'credential.helper'];
  for (const key of [...keys, 'remote.origin.uploadpack', 'filter.a.clean', 'filter.a.process'])
    git(repository, 'config', key, `${traps}/trap`);
  git(repository, 'config', 'core.hooksPath', traps);
  git(repository, 'config', 'filter.a.required', 'true');
  write(repository, { '.git/info/attributes': '* filter=a\n' });
  return () => existsSync(`${traps}/ran`);
}

describe('git', () => {
  it('is never taken from the repository, however the PATH leads there', () => {
    const repository = folderWith({ git: script(''), 'node_modules/.bin/git': script('') });
    const elsewhere = folderWith({ 'bin/git': script(''), link: { symlink: repository } });
    const inside = ['', '.', repository, `${repository}/node_modules/.bin`, `${elsewhere}/link`];
    expect(findGit(repository, inside.join(delimiter))).toBeUndefined();
    expect(findGit(repository, [...inside, `${elsewhere}/bin`].join(delimiter))).toEqual({
      file: `${elsewhere}/bin/git`,
      searchPath: `${elsewhere}/bin`,
    });
  });

  it('runs no filter to list modified files', () => {
    const repository = repositoryWith({ 'a.txt': 'one' });
    const hasRun = plantTraps(repository);
    write(repository, { 'a.txt': 'two' });
    expect([gitRecords(repository, ['ls-files', '-z', '--modified']), hasRun()]).toEqual([['a.txt'], false]);
  });

  it('is named as the cause when --since cannot use it', async () => {
    const repository = repositoryWith(skill().files);
    expect((await cli(repository, ['--since', 'HEAD'], { PATH: '' })).stderr).toContain('git is not installed');
    write(repository, { '.git/config': '[' });
    expect((await cli(repository, ['--since', 'HEAD'])).stderr).toMatch(/cannot read the repository: .*config/);
  });

  it("reads another user's repository", async () => {
    const repository = repositoryWith({ ...ONE_MORE.base, '.gitignore': 'build\n', 'build/a/SKILL.md': '# None\n' });
    const hasRun = plantTraps(repository);
    const { status } = await cli(repository, ['--since', 'HEAD'], { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1' });
    expect([status, hasRun()]).toEqual([0, false]);
  });
});

describe("a commit's tree", () => {
  const open = (folder) => commitTree(new Git(folder), 'HEAD', diskTree(folder, { named: [''], onlyNamed: false }));

  it('shares exactly the files that are the same, whatever the index believes', () => {
    const folder = repositoryWith({ same: 'a', edited: 'a', hidden: 'a', gone: 'a', link: { symlink: 'edited' } });
    git(folder, 'update-index', '--assume-unchanged', 'hidden');
    write(folder, { edited: 'b', hidden: 'b', gone: null, added: 'a' });
    const tree = open(folder);
    expect([...tree.paths, 'added'].filter(tree.twin.hasSame)).toEqual(['same']);
    expect(tree.paths.map((path) => String(tree.read(path)))).toEqual(['a', 'a', 'a', 'edited', 'a']);
  });

  it('holds a submodule that was fetched, and an empty folder for one that was not', () => {
    const folder = repositoryWith({ 'a.md': '' });
    for (const name of ['fetched', 'not/fetched'])
      git(folder, '-c', 'protocol.file.allow=always', 'submodule', 'add', repositoryWith({ 'b/c.md': name }), name);
    commit(folder);
    git(folder, 'submodule', 'deinit', '--force', 'not/fetched');
    write(folder, { 'fetched/b/c.md': 'Edited.' });
    const tree = open(folder);
    expect(tree.paths).toEqual(['.gitmodules', 'a.md', 'fetched/b/c.md']);
    expect([
      String(tree.read('fetched/b/c.md')),
      tree.list('not').get('fetched'),
      tree.list('not/fetched').size,
    ]).toEqual(['fetched', 'folder', 0]);
  });

  it('holds another checkout in the same folder, unless the change adds that as a submodule', () => {
    const [folder, other] = [repositoryWith({ 'a.md': '' }), repositoryWith({ 'b/c.md': '' })];
    git(folder, 'clone', other, 'tools');
    git(folder, '-c', 'protocol.file.allow=always', 'submodule', 'add', other, 'vendor');
    expect(open(folder).paths).toEqual(['a.md', 'tools/b/c.md']);
  });

  it('of 200,000 files fits a heap of 128 MB', async () => {
    const folder = repositoryWith(skill().files);
    const treeOf = (entries) =>
      new Git(folder)
        .bytes(['mktree'], `${entries.join('\n')}\n`)
        .toString()
        .trim();
    const repeated = (count, entry) => Array.from({ length: count }, (_, index) => `${entry}${index}`);
    const files = treeOf(repeated(200, `100644 blob ${git(folder, 'rev-parse', `HEAD:${SKILL_PATH}`)}\tfile`));
    const root = treeOf([git(folder, 'ls-tree', 'HEAD'), ...repeated(1000, `040000 tree ${files}\tpackage`)]);
    git(folder, 'update-ref', 'HEAD', git(folder, 'commit-tree', '-m', 'Many', root));
    expect((await runNode(['--max-old-space-size=128', CLI, '--since', 'HEAD'], { cwd: folder })).status).toBe(0);
  });
});

describe("a pull request's checkout", () => {
  it('is guarded in a container job, runs nothing from its config, and stays as it was', async () => {
    const pull = pullRequest(LOOSENING);
    const workspace = shallowCheckout(pull.origin, pull.shas.merge, undefined, { filter: 'blob:none' });
    const hasRun = plantTraps(workspace);
    const contents = () => readdirSync(`${workspace}/.git`, { recursive: true });
    const before = contents();
    // The variable would make git refuse the stand-in for the server too.
    const home = folderWith({ config: `[safe]\ndirectory = ${pull.origin}\ndirectory = ${pull.origin}/.git\n` });
    const env = { GIT_TEST_ASSUME_DIFFERENT_OWNER: '1', GIT_CONFIG_GLOBAL: `${home}/config` };
    const result = await runAction({ ...pull, workspace, env });
    expect([titles(result), result.notices, hasRun(), contents()]).toEqual([['secrets.token'], [], false, before]);
  });

  it('is found beside another, whose findings keep their folder', async () => {
    const [pull, workspace, tools] = [pullRequest(LOOSENING), folderWith(), repositoryWith(ONE_MORE.base)];
    shallowCheckout(tools, git(tools, 'rev-parse', 'HEAD'), undefined, { into: `${workspace}/a-tools` });
    shallowCheckout(pull.origin, pull.shas.merge, undefined, { into: `${workspace}/main` });
    const { annotations } = await runAction({ ...pull, workspace });
    expect(annotations.filter(({ level }) => level === 'error')).toMatchObject([
      { title: 'secrets.token', file: SKILL_PATH },
      { title: 'references.broken-link', file: `a-tools/${SKILL_PATH}` },
    ]);
    const alone = await runAction({ ...pull, workspace }, { path: 'a-tools' });
    expect([alone.status, alone.notices]).toEqual([1, [expect.stringContaining('another repository')]]);
  });

  it('is refused at the base, and accepted after a further commit', async () => {
    const pull = pullRequest({ ...ONE_MORE, meanwhile: { 'other.txt': '' } });
    for (const sha of [pull.shas.base, pull.shas.forkPoint]) {
      const { status, notices } = await runAction({ ...pull, workspace: shallowCheckout(pull.origin, sha) });
      expect([status, notices]).toEqual([2, [expect.stringContaining('does not hold the change')]]);
    }
    commit(pull.workspace, { 'generated.txt': '' });
    expect(await runAction(pull, { 'only-new': true })).toMatchObject({ notices: [], annotations: [{ line: '8' }] });
  });

  it('gets an annotation when it cannot be compared', async () => {
    const pull = pullRequest(LOOSENING);
    const withoutGit = await runAction({ ...pull, env: { PATH: '' } });
    rmSync(`${pull.workspace}/.git`, { recursive: true });
    expect([withoutGit.notices, (await runAction(pull)).notices]).toEqual([
      [expect.stringMatching(/not compared.*git is not installed/)],
      [expect.stringMatching(/not compared.*not in a git checkout/)],
    ]);
  });

  it.each([{ sparse: ['skills'] }, { filter: 'tree:0' }])(
    'is compared as a partial clone, with %j',
    async (options) => {
      const others = {
        'more/tag/SKILL.md': skillText({ name: 'tag' }),
        'docs/a.md': '# A\n',
        'README.md': '[a](docs/a.md)',
      };
      const pull = pullRequest({ ...ONE_MORE, base: { ...ONE_MORE.base, ...others, [`${SKILL_FOLDER}/b.md`]: '' } });
      const workspace = shallowCheckout(pull.origin, pull.shas.merge, undefined, options);
      const { annotations, notices, summary } = await runAction({ ...pull, workspace }, { 'only-new': true });
      expect(annotations).toMatchObject([{ file: SKILL_PATH, line: '8' }]);
      expect(notices).toEqual(options.sparse ? ['Did not lint 1 skill that the sparse checkout leaves out.'] : []);
      expect(summary).not.toContain('Skill removed');
      expect((await cli(workspace, ['--format', 'json'])).stdout).not.toContain('docs/a.md');
    },
  );
});
