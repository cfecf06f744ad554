import { execFileSync } from 'node:child_process';
import { cpSync, readdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { NoOperationTraceWriter, parseWorkflow } from '@actions/workflow-parser';
import { parseAction } from '@actions/workflow-parser/actions/action-parser';
import { describe, expect, it } from 'vitest';
import { workflowTemplate } from '../src/cli/init-templates.js';
import { described } from './support/cases.js';
import { commit, folderWith, git, read, runNode, write } from './support/project.js';

const run = (cwd, program, ...args) => execFileSync(program, args, { cwd, encoding: 'utf8', stdio: 'pipe' });

function install(source) {
  const folder = folderWith({ 'package.json': '{"type": "module"}', ...described('Use when: asked for notes').files });
  run(folder, 'npm', 'install', '--offline', '--no-audit', source);
  return folder;
}

describe('the installed package', () => {
  it('runs from a tarball, as a command and as a typed library', async () => {
    const packed = folderWith();
    run('.', 'npm', 'pack', '--pack-destination', packed);
    const folder = install(`${packed}/${readdirSync(packed)[0]}`);
    expect(run(folder, 'node_modules/.bin/skillgate', '--fail-on', 'never')).toContain('structure.valid-frontmatter');

    write(folder, {
      'use.ts': `import { defineRule, type Finding, lint } from 'skillgate';
        const rule = defineRule({ id: 'team.a', severity: 'info', docs: { summary: '' }, options: { word: 'Seen' },
          skill: ({ name }, { report, options }) => report({ message: options.word + ' ' + name }) });
        // @ts-expect-error A level is not any string.
        defineRule({ id: 'team.b', severity: 'fatal', docs: { summary: '' } });
        const { findings, exitCode } = await lint({ rules: [rule] });
        console.log(exitCode, findings.map((finding: Finding) => finding.rule).join());`,
    });
    const compiler = resolve('node_modules/typescript/bin/tsc');
    expect(
      await runNode([compiler, '--strict', '--module', 'nodenext', '--target', 'es2022', 'use.ts'], { cwd: folder }),
    ).toMatchObject({ status: 0, stdout: '' });
    expect((await runNode(['use.js'], { cwd: folder })).stdout).toBe('1 team.a,structure.valid-frontmatter\n');
  });

  it('runs from a git URL', () => {
    const repository = folderWith();
    for (const path of ['package.json', 'dist', 'schema']) cpSync(path, `${repository}/${path}`, { recursive: true });
    git(repository, 'init');
    commit(repository);
    expect(run(install(`git+file://${repository}`), 'node_modules/.bin/skillgate', 'list')).toContain('refused');
  });
});

describe("GitHub's own parser", () => {
  const errorsOf = (parser, content) =>
    parser({ name: 'a.yml', content }, new NoOperationTraceWriter())
      .context.errors.getErrors()
      .map(({ message }) => message);
  const inDocs = ['README.md', 'docs/action.md'].flatMap((path) =>
    read('.', path).match(/(?<=```yaml\n)(?:name|on):[^`]*/g),
  );
  const workflows = [
    ...readdirSync('.github/workflows').map((name) => read('.github/workflows', name)),
    workflowTemplate('acme/skillgate@v1', true),
    ...inDocs,
  ];

  it('accepts action.yml', () => expect(errorsOf(parseAction, read('.', 'action.yml'))).toEqual([]));

  it.each(workflows.map((text) => [text.split('\n')[0], text]))('accepts the workflow "%s"', (_, text) =>
    expect(errorsOf(parseWorkflow, text)).toEqual([]),
  );

  it('rejects a broken one', () =>
    expect(errorsOf(parseWorkflow, workflows[0].replace('runs-on', 'run-on'))).not.toEqual([]));
});
