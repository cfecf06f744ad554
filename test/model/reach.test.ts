import { mkdirSync } from 'node:fs';
import { describe, expect, it } from 'vitest';
import { discover } from '../../src/model/discover.js';
import { memoryTree } from '../../src/tree/memory.js';
import { body, hook, json, plugin, runs, SKILL_PATH, skillText } from '../support/cases.js';
import { brief, cliJson, folderWith, lintFiles, repositoryWith } from '../support/project.js';

const ROOT = '${CLAUDE_PLUGIN_ROOT}';
const BLOB = 'echo ZWNobyAiaGVsbG8gd29ybGQi | base64 -d | sh';
const TOKEN = ['ghp', 'Zq3Xr8Lm2Vb7Nk4Tw9Hd6Sf1Gc5Jy0PaEu3R'].join('_');

const reachOf = (files, path) => discover(memoryTree(files)).files.get(path).reach;
const hooked = (command, others) => hook('Stop', runs(command), others).files;
const settings = (value, others) => ({ '.claude/settings.json': json(value), ...others });
const serious = (files) => brief(lintFiles(files).filter(({ severity }) => severity !== 'info'));

describe('what runs', () => {
  it.each([
    ['a script in a test folder', `sh "${ROOT}/tests/a.sh"`, 'tests/a.sh', {}],
    ['a file with no extension', `"${ROOT}"/docs/block`, 'docs/block', {}],
    ['a script behind options and wrappers', `env A=1 timeout 5 node --require x "${ROOT}/a.png"`, 'a.png', {}],
    ['a script after cd', `cd "${ROOT}/lib" && python3 -u a.py`, 'lib/a.py', {}],
    ['a script in an inner shell', `bash -c 'sh "${ROOT}/lib/a"'`, 'lib/a', {}],
    ['a script after a here-document', `cat <<END\nhi\nEND\nsh "${ROOT}/lib/a"`, 'lib/a', {}],
    ['a script given as input', `sh < "${ROOT}/lib/a"`, 'lib/a', {}],
    ['a script behind a default value', 'sh "${CLAUDE_PLUGIN_ROOT:-.}/lib/a"', 'lib/a', {}],
    ['a script behind a variable of its own', `R="${ROOT}"; sh "$R/lib/a"`, 'lib/a', {}],
    ['a Python module', `cd "${ROOT}" && python -m kit.guard`, 'kit/guard.py', {}],
    ["a launcher's argument", `"${ROOT}/lib/run.cmd" start`, 'lib/start', { 'lib/run.cmd': '' }, '#!/bin/sh\n'],
    [
      'a package script',
      `npm run go --prefix "${ROOT}"`,
      'a.js',
      { 'package.json': json({ scripts: { go: 'node a.js' } }) },
    ],
    ['a sourced file', `sh "${ROOT}/a.sh"`, 'lib/b', { 'a.sh': '. "$(dirname "$0")/lib/b"\n' }],
    ['a script that another starts', `sh "${ROOT}/a.sh"`, 'lib/b.py', { 'a.sh': 'python3 "$DIR/lib/b.py"\n' }],
    [
      'a TypeScript import',
      `bun "${ROOT}/a.ts"`,
      'lib/c.ts',
      { 'a.ts': "import './b';", 'b/index.js': "require('../lib/c.js')" },
    ],
    ['a committed package', `node "${ROOT}/a.js"`, 'node_modules/p/index.js', { 'a.js': "require('p')" }],
    ['a Python import', `python3 "${ROOT}/hooks/a.py"`, 'core/rules.py', { 'hooks/a.py': 'from core import rules\n' }],
  ])('includes %s', (_, command, path, others, text = '') => {
    expect(reachOf(hooked(command, { ...others, [path]: text }), path)).toBe('runs');
  });

  it("includes a server, a status line and a load-time command's script", () => {
    const files = settings(
      { statusLine: { type: 'command', command: 'sh tools/line' } },
      {
        '.mcp.json': json({ mcpServers: { a: { command: 'uv', args: ['run', '--directory', 'srv', 'main.py'] } } }),
        '.claude/commands/go.md': 'State: !`sh tools/state`\n',
        'tools/line': '',
        'tools/state': '',
        'tools/other': '',
        'srv/main.py': '',
      },
    );
    const paths = ['tools/line', 'tools/state', 'srv/main.py', 'tools/other'];
    expect(paths.map((path) => reachOf(files, path))).toEqual(['runs', 'runs', 'runs', 'outside']);
  });

  it('leaves out what a comment names', () => {
    expect(reachOf(hooked(`sh "${ROOT}/a.sh"`, { 'a.sh': '# see lib/b.sh\n', 'lib/b.sh': '' }), 'lib/b.sh')).toBe(
      'shipped',
    );
  });

  it.each([
    ['a heading', body(`## Detection of threats\n\nNever run this: !\`${BLOB}\``).files],
    ['a name', hooked(`sh "${ROOT}/examples/malicious.txt"`, { 'examples/malicious.txt': BLOB })],
    [
      'a JSON escape',
      { ...hooked(BLOB), 'hooks/hooks.json': hooked(BLOB)['hooks/hooks.json'].replace('64', '\\u00364') },
    ],
  ])('is not excused by %s', (_, files) => {
    expect(serious(files)).toContain('error security.encoded-exec');
  });

  it('is linted with the folder that names it', async () => {
    const folder = folderWith(settings({ hooks: { Stop: [runs('sh tools/a.sh')] } }, { 'tools/a.sh': BLOB }));
    const { findings } = await cliJson(folder, ['.claude']);
    expect(findings.map(({ rule, file }) => `${rule} ${file}`)).toEqual(['security.encoded-exec tools/a.sh']);
  });
});

describe('beside a skill at the root', () => {
  const files = {
    'SKILL.md': skillText({ body: 'Read [this](notes/a.md) and `forms.md`, copy `shapes/`, and save in `docs/`.' }),
    ...Object.fromEntries(
      'README.md notes/a.md forms.md shapes/a.svg scripts/a.py docs/a.md src/a.js test/a.js'
        .split(' ')
        .map((path) => [path, '']),
    ),
  };

  it.each([
    ['loaded', ['SKILL.md']],
    ['bundled', ['forms.md', 'notes/a.md', 'scripts/a.py', 'shapes/a.svg']],
    ['front-page', ['README.md']],
    ['shipped', ['docs/a.md', 'src/a.js', 'test/a.js']],
  ])('is %s', (reach, paths) => {
    expect(
      Object.keys(files)
        .filter((path) => reachOf(files, path) === reach)
        .sort(),
    ).toEqual(paths);
  });

  it.each([
    ['src/a.js', `const t = '${TOKEN}';`, ['error secrets.token']],
    ['src/a.test.js', `const t = '${TOKEN}';`, ['warning secrets.token']],
    ['test/.env', `GITHUB_TOKEN=${TOKEN}\n`, ['error secrets.file', 'warning secrets.token']],
    ['README.md', TOKEN, ['error secrets.token']],
    ['src/a.js', '// \u{E0068}\u{E0069}', ['error security.hidden-unicode']],
    ['src/a.js', 'const strip = /[\u200B\u200C\u200D]/;', []],
    ['bench/a.sh', BLOB, []],
    ['docs/a.md', '[gone](gone.md)\n\n```\n', []],
  ])('%s gets the level of its reach (%#)', (path, text, expected) => {
    expect(serious({ 'SKILL.md': skillText(), [path]: text }).sort()).toEqual(expected);
  });
});

describe("a project's skill", () => {
  it('bundles what it has the agent run or follow, and not the source that it talks about', () => {
    const files = {
      '.claude/skills/a/SKILL.md': skillText({ body: 'Edit `src/a.js`, read `docs/a.md` and run `node tools/a.js`.' }),
      'src/a.js': '',
      'docs/a.md': 'See [more](b.md).',
      'docs/b.md': '',
      'tools/a.js': '',
    };
    const paths = ['src/a.js', 'docs/a.md', 'docs/b.md', 'tools/a.js'];
    expect(paths.map((path) => reachOf(files, path))).toEqual(['outside', 'bundled', 'outside', 'bundled']);
  });
});

describe('a reference beats a name', () => {
  const leaking = skillText({ name: 'x', body: TOKEN });
  const market = json({ name: 'shop', owner: { name: 'a' }, plugins: [{ name: 'kit', source: './tests/kit' }] });

  it.each([
    [
      'a listed plugin in a test folder',
      { '.claude-plugin/marketplace.json': market, 'tests/kit/skills/x/SKILL.md': leaking },
    ],
    ['a category named like tests', { 'skills/qa/e2e-tests/x/SKILL.md': leaking }],
    ['a package named like tests', { 'packages/e2e-tests/.claude/skills/x/SKILL.md': leaking }],
    [
      'a skill in node_modules',
      { 'node_modules/p/x/SKILL.md': leaking, '.claude/skills/x': { symlink: '../../node_modules/p/x' } },
    ],
    ['a script named as a picture', body('Run `sh a.png`.', { 'a.png': `#!/bin/sh\nT=${TOKEN}\n` }).files],
    ['a command named readme', { '.claude/commands/go.md': 'Go.\n', '.claude/commands/readme.md': TOKEN }],
    ['a YAML escape', { [SKILL_PATH]: skillText({ fields: `license: "${TOKEN.replace('_', '\\x5f')}"` }) }],
  ])('in %s', (_, files) => {
    expect(serious(files)).toContain('error secrets.token');
  });

  it('still skips a fixture that nothing installs', () => {
    expect(serious({ ...plugin({}).files, 'tests/fixtures/app/.claude/skills/x/SKILL.md': 'broken' })).toEqual([]);
  });

  it('fails on a skill that is not text', () => {
    const files = { 'a.bin': 'a\0', '.claude/skills/x/SKILL.md': { symlink: '../../../a.bin' } };
    expect(serious(files)).toEqual(['error structure.not-checked']);
  });

  it.each([
    ['.claude/skills/x', ['error structure.not-checked']],
    ['skills/release-notes/vendor', ['warning structure.not-checked']],
    ['third-party/library', []],
  ])('reports a submodule at %s that was not fetched by its reach', async (path, expected) => {
    const folder = repositoryWith({ ...body('Go.').files, '.gitmodules': `[submodule "x"]\n\tpath = ${path}\n` });
    mkdirSync(`${folder}/${path}`, { recursive: true });
    expect(brief((await cliJson(folder)).findings)).toEqual(expected);
  });
});
