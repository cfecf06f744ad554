import { execFileSync, spawn } from 'node:child_process';
import { chmodSync, cpSync, existsSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { body, fields, json, SKILL_FOLDER, SKILL_PATH, skill, skillText } from './support/cases.js';
import { brief, CLI, cli, cliJson, folderWith, read, runNode } from './support/project.js';
import { githubToken } from './support/secrets.js';

const OTHER = {
  'skills/other/SKILL.md': skillText({
    name: 'other',
    body: '[a](gone.md)',
    description: 'Tags a build. Use when asked for a tag.',
  }),
};
const FORMATS = ['text', 'json', 'sarif', 'github', 'markdown', 'gitlab'];

describe("a stranger's files", () => {
  it.each(['js', 'javascript', ' JS', 'coffee'])('are never executed as ---%s', async (language) => {
    const folder = folderWith({ [SKILL_PATH]: `---${language}\nrequire('fs').writeFileSync('ran', '')\n---\nBody\n` });
    expect(brief((await cliJson(folder)).findings)).toEqual(['error structure.valid-frontmatter']);
    expect(existsSync(`${folder}/ran`)).toBe(false);
  });

  it('are never read or written through a link that leaves the repository', async () => {
    const text = skillText({ description: 'Private: words' });
    const outside = folderWith({ 'a/SKILL.md': text });
    const folder = folderWith({
      [SKILL_PATH]: { symlink: `${outside}/a/SKILL.md` },
      'skills/b': { symlink: `${outside}/a` },
      ...OTHER,
    });
    const { findings, stdout } = await cliJson(folder, ['--fix']);
    expect(brief(findings)).toEqual([
      'error structure.not-checked',
      'error references.broken-link',
      'error structure.not-checked',
    ]);
    expect(stdout).not.toContain('Private');
    expect(read(outside, 'a/SKILL.md')).toBe(text);
  });

  it('may hold link loops, a pipe, binary data and odd names', async () => {
    const odd = 'skills/a\n::error::x\x1B[2J\\##[group]/SKILL.md';
    const folder = folderWith({
      ...skill({}, { loop: { symlink: 'loop' }, up: { symlink: '..' }, 'a.bin': Buffer.from([0, 1, 2, 255]) }).files,
      [odd]: '::error::forged ##[error]x\n',
    });
    execFileSync('mkfifo', [`${folder}/${SKILL_FOLDER}/pipe.md`]);
    const { findings } = await cliJson(folder);
    expect(findings.map(({ rule, file }) => [rule, file]).sort()).toEqual([
      ['structure.not-checked', `${SKILL_FOLDER}/loop`],
      ['structure.not-checked', `${SKILL_FOLDER}/pipe.md`],
      ['structure.portable-names', odd],
      ['structure.valid-frontmatter', odd],
    ]);
    for (const format of FORMATS.filter((each) => each !== 'github')) {
      expect((await cli(folder, ['--format', format])).stdout).not.toMatch(/^\s*::|##\[|\x1B/m);
    }
  });

  it('are checked behind a chain of linked folders', async () => {
    const folder = folderWith({
      ...skill({}, { first: { symlink: '../../one' } }).files,
      'one/second': { symlink: '../two' },
      'two/back': { symlink: '../one' },
      'two/notes.md': 'Sort\u202Etxt.exe',
    });
    const { findings } = await cliJson(folder);
    expect(findings.map(({ rule, file }) => `${rule} ${file}`)).toEqual(['security.hidden-unicode two/notes.md']);
  });

  it.each([
    ['a file over 5 MB', body('a'.repeat(5 * 1024 ** 2)).files],
    ['frontmatter over 256 kB', fields(`a: ${'b'.repeat(256 * 1024)}`).files],
    [
      'aliases that expand to billions',
      fields(
        `l0: &l0 a\n${Array.from({ length: 10 }, (_, level) => `l${level + 1}: &l${level + 1} [${`*l${level}, `.repeat(9)}]`).join('\n')}`,
      ).files,
    ],
    ['deep YAML', fields(`a: ${'['.repeat(50_000)}${']'.repeat(50_000)}`).files],
    ['deep JSON', { '.claude/settings.json': '['.repeat(1_000_000) }],
  ])('fail with %s under a memory cap, and the rest is still linted', async (_, files) => {
    const { stdout, status } = await runNode(['--max-old-space-size=200', CLI, '--format', 'json'], {
      cwd: folderWith({ ...files, ...OTHER }),
    });
    expect([status, brief(JSON.parse(stdout).findings).sort()]).toEqual([
      1,
      ['error references.broken-link', 'error structure.not-checked'],
    ]);
  });

  it.each(['{"a":', '"deny": ["Read(~/.netrc)", ', '- ', '? '])(
    'do not use up the stack with %j repeated in YAML',
    async (unit) => {
      const text = unit.repeat(200_000 / unit.length);
      const folder = folderWith({
        [SKILL_PATH]: `---\nname: a\ndescription: a ${text.slice(0, 25_000)}\n---\n`,
        [`${SKILL_FOLDER}/assets/a.yml`]: text,
        ...OTHER,
      });
      const { stdout, status } = await cli(folder, ['--format', 'json']);
      expect(status).toBe(1);
      expect(brief(JSON.parse(stdout).findings)).toContain('error references.broken-link');
    },
  );

  it('may nest YAML up to the limit', async () => {
    const nested = (depth) => folderWith(fields(`a: ${'['.repeat(depth)}${']'.repeat(depth)}`).files);
    expect(brief((await cliJson(nested(99))).findings)).not.toContain('error structure.not-checked');
    expect(brief((await cliJson(nested(101))).findings)).toEqual(['error structure.not-checked']);
  });

  it('are not too deep because of brackets in a long JSON string', async () => {
    const folder = folderWith({ '.claude/settings.json': JSON.stringify({ env: { A: '["'.repeat(2000) } }) });
    expect((await cliJson(folder)).findings).toEqual([]);
  });

  it('fail when one is unreadable, and the rest is still linted', async () => {
    const folder = folderWith({ ...skill().files, ...OTHER, 'skills/third/SKILL.md': '' });
    const program = folderWith();
    cpSync('dist', program, { recursive: true });
    for (const [path, mode] of [
      [folder, 0o755],
      [program, 0o755],
      [`${folder}/${SKILL_PATH}`, 0],
      [`${folder}/skills/third`, 0],
    ])
      chmodSync(path, mode);
    // The superuser can read anything.
    const uid = process.getuid() === 0 ? 65_534 : undefined;
    const { stdout, status } = await runNode([`${program}/cli.js`, '--format', 'json'], { cwd: folder, uid });
    chmodSync(`${folder}/skills/third`, 0o755);
    expect([status, ...brief(JSON.parse(stdout).findings)]).toEqual([
      1,
      'error references.broken-link',
      'error structure.not-checked',
      'error structure.not-checked',
    ]);
  });

  it('cannot hang the run with a pattern in the config', async () => {
    const config = 'rules: { policy.pattern: { forbid: [{ pattern: "(a+)+$" }] } }';
    const { status, stderr } = await cli(folderWith({ ...body(`${'a'.repeat(60)}!`).files, '.skillgate.yml': config }));
    expect([status, stderr]).toEqual([2, expect.stringContaining('simplify it')]);
  });

  it('cannot mention anyone, embed an image or break a table', async () => {
    const { stdout } = await cli(
      folderWith({ [SKILL_PATH]: skillText({ name: '"@all ![a](http://a.test/a) | <img src=a>"' }) }),
      ['--format', 'markdown'],
    );
    expect(stdout).not.toMatch(/@all|!\[|<img|:\/\//);
    expect(
      stdout
        .split('\n')
        .find((line) => line.includes('naming.format'))
        .split(/(?<!\\)\|/),
    ).toHaveLength(6);
  });
});

describe('a secret', () => {
  it('is in no output, not even in the excerpt, message or fix of another finding', async () => {
    const token = githubToken();
    const folder = folderWith({
      [SKILL_PATH]: skillText({
        name: token,
        description: `Use when: ${token}`,
        body: `${'a'.repeat(170)} ${token} [a](${token}.md)`,
      }),
      '.mcp.json': json({ mcpServers: { a: { args: token, env: { DB_PASSWORD: 'correct-horse' } } } }),
    });
    const runs = [
      ...FORMATS.map((format) => ['--format', format]),
      ['list'],
      ['list', '--format', 'json'],
      ['--diff'],
      ['baseline'],
    ];
    const outputs = [];
    for (const args of runs) outputs.push(Object.values(await cli(folder, args)).join());
    for (const output of [...outputs, read(folder, '.skillgate-baseline.json')]) {
      for (const piece of [token.slice(4, 14), token.slice(-10), 'correct-horse'])
        expect(output.toLowerCase()).not.toContain(piece.toLowerCase());
    }
    expect(outputs[0]).toContain('secrets.token');
  });
});

describe('a closed pipe', () => {
  it('leaves the verdict and no stack trace', async () => {
    const child = spawn(process.execPath, [CLI], { cwd: folderWith(body('[a](gone.md)\n'.repeat(900)).files) });
    child.stdout.destroy();
    let stderr = '';
    child.stderr.on('data', (chunk) => {
      stderr += chunk;
    });
    expect([await new Promise((done) => child.on('close', done)), stderr]).toEqual([1, '']);
  });
});
