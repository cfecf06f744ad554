import { describe, expect, it } from 'vitest';
import { agrees, PLUGIN_PROBES, readLines } from '../../scripts/conformance/plugin-probes.js';
import { formatPluginTable } from '../../src/report/plugins.js';
import { terminalOf } from '../../src/report/terminal.js';
import { agentText, json, marketplace, SKILL_PATH, skillText } from '../support/cases.js';
import { verdictsOf } from '../support/plugins.js';

const MANIFEST = json({ name: 'kit', version: '1.0.0' });
const CLAUDE = { '.claude-plugin/plugin.json': MANIFEST, [SKILL_PATH]: skillText() };
const CODEX = { '.codex-plugin/plugin.json': MANIFEST };
const HTTP_HOOK = {
  'hooks/hooks.json': json({ hooks: { Stop: [{ hooks: [{ type: 'http', url: 'https://example.com/h' }] }] } }),
};
const probes = readLines(PLUGIN_PROBES);

describe('what the real hosts did', () => {
  it.each(probes)('with the plugin $id is predicted', ({ files, hosts }) => {
    const said = verdictsOf(files).find(({ folder }) => folder === 'kit').hosts;
    const wrong = Object.entries(hosts).filter(
      ([host, observed]) => !agrees(observed, said[host].verdict === 'refused' ? 'refused' : said[host].loads),
    );
    expect(Object.keys(hosts)).not.toEqual([]);
    expect(wrong).toEqual([]);
  });
});

describe('lost parts', () => {
  it.each([
    ['skills-other', 'codex', 'skill', 'kit/skills/one/SKILL.md', 'names other folders'],
    ['skills-nested', 'gemini', 'skill', 'kit/skills/group/two/SKILL.md', 'nested too deep'],
    ['skills-link', 'codex', 'skill', 'kit/skills/one/SKILL.md', 'symbolic link'],
    ['skills-at-root', 'codex', 'skill', 'kit/SKILL.md', 'only in skills/'],
    ['agents-listed', 'claude-code', 'agent', 'kit/agents/a.md', 'leaves it out'],
    ['agent-nested', 'gemini', 'agent', 'kit/agents/group/a.md', 'does not look for'],
    ['agent-color', 'gemini', 'agent', 'kit/agents/a.md', '"color"'],
    ['agent-color', 'codex', 'agent', 'kit/agents/a.md', 'takes none'],
    ['portable', 'codex', 'hook', 'kit/hooks/hooks.json', 'does not read it there'],
    ['hooks-on-notification', 'codex', 'hook', 'kit/hooks/hooks.json', '"Notification"'],
    ['skills-partly-absent', 'claude-code', 'path', 'kit/.claude-plugin/plugin.json', '"./gone"'],
  ])('of %s in %s are named', (id, host, kind, file, reason) => {
    const verdict = verdictsOf(probes.find((probe) => probe.id === id).files)[0].hosts[host];
    expect(verdict.verdict).toBe('partial');
    expect(verdict.lost).toContainEqual({ kind, file, reason: expect.stringContaining(reason) });
  });

  it('leave out what a host has its own version of', () => {
    const commands = { 'commands/a.md': 'Tag.', 'commands/a.toml': 'prompt = "Tag."', 'commands/b.md': 'Draft.' };
    const { lost } = verdictsOf({ ...CLAUDE, 'gemini-extension.json': MANIFEST, ...commands })[0].hosts.gemini;
    expect(lost.map(({ file }) => file)).toEqual(['commands/b.md']);
  });

  it('count each server, and a file that cannot be parsed', () => {
    const claude = (text) => verdictsOf({ ...CLAUDE, '.mcp.json': text })[0].hosts['claude-code'];
    const servers = json({ mcpServers: { good: { command: 'a' }, bad: { command: 'a', args: 'b' } } });
    expect(claude(servers)).toMatchObject({ loads: { server: 1 }, lost: [{ kind: 'server' }] });
    expect(claude('{,}')).toMatchObject({ verdict: 'partial', lost: [{ kind: 'server', file: '.mcp.json' }] });
    expect(claude('{}').lost).toEqual([]);
  });

  it('tell a skill that is refused from one that is misread', () => {
    const { hosts } = verdictsOf({ ...CLAUDE, [SKILL_PATH]: skillText({ description: 'Use when: asked in #ops' }) })[0];
    expect(hosts.copilot).toMatchObject({ lost: [{ reason: expect.stringContaining('It is refused') }] });
    expect(hosts.copilot.loads).toEqual({});
    expect(hosts.codex).toMatchObject({
      loads: { skill: 1 },
      lost: [{ reason: expect.stringContaining('It is misread') }],
    });
  });
});

describe('plugins', () => {
  it('are sorted by folder, for the hosts that were asked for', () => {
    const files = {
      'b/.codex-plugin/plugin.json': MANIFEST,
      'aa/gemini-extension.json': MANIFEST,
      ...CLAUDE,
      'agents/a.md': agentText(),
    };
    const brief = (hosts) => verdictsOf(files, hosts).map((each) => `${each.folder} ${Object.keys(each.hosts)}`);
    expect(brief()).toEqual(['. claude-code,codex,copilot', 'aa gemini', 'b codex']);
    expect(brief(['codex'])).toEqual(['. codex', 'b codex']);
  });

  it('install when one of their entries is sound', () => {
    const entries = ['other', 'release-kit'].map((name) => ({ name, source: './release-kit' }));
    const codex = (plugins) => verdictsOf(marketplace({}, { plugins }).files)[0].hosts.codex;
    expect(codex(entries).verdict).toBe('installs');
    expect(codex(entries.slice(0, 1))).toMatchObject({ verdict: 'refused', loads: {}, lost: [] });
  });
});

describe('plugin verdicts', () => {
  const files = { ...CLAUDE, ...CODEX, ...HTTP_HOOK, 'gemini-extension.json': json({ name: 'kit' }) };
  const table = (columns) => formatPluginTable(verdictsOf(files), { ...terminalOf(false, columns), verbose: false });

  it('say what is lost, and why', () => {
    expect(verdictsOf(files)[0].hosts).toMatchObject({
      'claude-code': { verdict: 'installs', loads: { skill: 1, hook: 1 } },
      codex: { verdict: 'partial', lost: [{ kind: 'hook', file: 'hooks/hooks.json' }] },
      gemini: { verdict: 'refused', reason: 'In gemini-extension.json: "version" is missing.' },
      copilot: { verdict: 'installs', isTarget: false },
    });
  });

  it('have a column for each host', () => {
    expect(table()).toMatch(/^kit +installs +partial +refused +installs$/m);
  });

  it.each([30, 50, 80])('fit %i columns', (columns) => {
    expect(table(columns)).toContain('partial');
    expect(
      table(columns)
        .split('\n')
        .filter((line) => line.length > columns),
    ).toEqual([]);
  });
});
