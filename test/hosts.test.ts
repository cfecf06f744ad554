import { describe, expect, it } from 'vitest';
import { readProbes, writeProbes } from '../scripts/conformance/probes.js';
import { HOSTS } from '../src/hosts/index.js';
import { skill } from './support/cases.js';
import { cli, cliJson, folderWith } from './support/project.js';

const probes = readProbes();

describe('host verdicts', () => {
  it('agree with what the real hosts did with every probe', async () => {
    const folder = folderWith();
    writeProbes(`${folder}/skills`, probes);
    const listed = new Map(
      (await cliJson(folder, ['list'])).skills.map((each) => [each.file.replace(/^\w+\//, ''), each.hosts]),
    );
    const cells = (verdictOf) =>
      probes.flatMap((probe) =>
        Object.keys(probe.verdicts).map((host) => `${probe.id} ${host} ${verdictOf(probe, host)}`),
      );
    expect(cells((probe, host) => listed.get(probe.path)?.[host].verdict)).toEqual(
      cells((probe, host) => probe.verdicts[host]),
    );
  });

  it.each(Object.values(HOSTS))(
    'of $name each rest on a probe or a page',
    ({ effects, yaml: { failure, ...yaml } }) => {
      const evidence = [...Object.values(effects), ...Object.values(yaml)].flatMap(Object.values);
      expect(evidence.filter((id) => !id.startsWith('https://') && !probes.some((probe) => probe.id === id))).toEqual(
        [],
      );
    },
  );

  it('are listed with their reasons and tokens, whatever the targets are', async () => {
    const folder = folderWith({
      ...skill({ description: 'Use when: asked in #ops' }).files,
      '.skillgate.yml': 'hosts: [gemini]',
    });
    const { stdout, status } = await cli(folder, ['list']);
    expect(status).toBe(0);
    expect(stdout).toMatch(/^release-notes +\d+ +\d+ +loads +misread +loads +loads +refused +refused$/m);
    expect(stdout).toContain('copilot, skills-cli: an unquoted ": "');
  });
});
