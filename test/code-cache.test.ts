import { chmodSync, cpSync, mkdirSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { describe, expect, it } from 'vitest';
import { cli, folderWith, read, runNode } from './support/project.js';

const DEMO = resolve('examples/demo');
const cacheIn = (temp) => join(temp, `skillgate-cache-${process.getuid()}`);
const entriesIn = (temp) => readdirSync(cacheIn(temp)).map((name) => join(cacheIn(temp), name));
const inodesIn = (temp) => entriesIn(temp).map((entry) => statSync(entry).ino);

describe('the start-up cache', () => {
  it('is written once, and changes no output', async () => {
    const TMPDIR = folderWith();
    const first = await cli(DEMO, [], { TMPDIR });
    const written = inodesIn(TMPDIR);
    expect(written).not.toEqual([]);
    expect(await cli(DEMO, [], { TMPDIR })).toEqual(first);
    expect(inodesIn(TMPDIR)).toEqual(written);
  });

  it('can be turned off', async () => {
    const TMPDIR = folderWith();
    expect(await cli(DEMO, [], { TMPDIR, NODE_DISABLE_COMPILE_CACHE: '1' })).toEqual(await cli(DEMO));
    expect(readdirSync(TMPDIR)).toEqual([]);
  });

  it('is replaced when it is cut short', async () => {
    const TMPDIR = folderWith();
    const first = await cli(DEMO, [], { TMPDIR });
    for (const entry of entriesIn(TMPDIR)) writeFileSync(entry, readFileSync(entry).subarray(0, -100));
    const damaged = inodesIn(TMPDIR);
    expect(await cli(DEMO, [], { TMPDIR })).toEqual(first);
    expect(inodesIn(TMPDIR)).not.toEqual(damaged);
  });

  it('never runs the code of another build of the same length', async () => {
    const [TMPDIR, copy] = [folderWith(), folderWith()];
    await cli(DEMO, [], { TMPDIR });
    cpSync('dist', copy, { recursive: true });
    writeFileSync(`${copy}/main.js`, read(copy, 'main.js').replaceAll('this YAML invalid', 'this yaml invalid'));
    const { stdout } = await runNode([`${copy}/cli.js`], { cwd: DEMO, env: { TMPDIR } });
    expect(stdout).toContain('this yaml invalid');
  });

  it('does not use a folder that others can write to', async () => {
    const TMPDIR = folderWith();
    mkdirSync(cacheIn(TMPDIR));
    chmodSync(cacheIn(TMPDIR), 0o777);
    expect((await cli(DEMO, [], { TMPDIR })).status).toBe(1);
    expect(entriesIn(TMPDIR)).toEqual([]);
  });

  it('is not needed', async () => {
    expect(await cli(DEMO, [], { TMPDIR: join(folderWith(), 'absent') })).toEqual(await cli(DEMO));
  });
});
