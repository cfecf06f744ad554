// Runs the built Action as GitHub's runner does.
import { mkdirSync } from 'node:fs';
import { resolve } from 'node:path';
import { parse } from 'yaml';
import { commit, folderWith, git, read, repositoryWith, runNode } from './project.js';

const MANIFEST = parse(read('.', 'action.yml'));

/** The commands that the runner would obey, which excludes those between stop-commands and its token. */
function commandsIn(stdout) {
  const obeyed = stdout.replace(/^::stop-commands::(.+)\n[\s\S]*?^::\1::$/gm, '');
  return [...obeyed.matchAll(/^\s*::([\w-]+) ?(.*?)::(.*)$/gm)].map(([, level, properties, message]) => ({
    level,
    message: decodeURIComponent(message),
    ...Object.fromEntries(properties.split(',').map((pair) => pair.split(/=(.*)/, 2).map(decodeURIComponent))),
  }));
}

export async function runAction(
  { workspace, event = 'workflow_dispatch', payload = {}, finished, env: more },
  inputs = {},
  api = 'http://127.0.0.1:9',
) {
  const temp = folderWith({ 'event.json': JSON.stringify(payload), output: '', summary: '' }, finished);
  const defaults = Object.entries(MANIFEST.inputs).map(([name, input]) => [
    name,
    input.default?.replace(/\$\{\{.*/, 'test-token') ?? '',
  ]);
  const values = Object.entries({ ...Object.fromEntries(defaults), ...inputs });
  const env = {
    ...Object.fromEntries(values.map(([name, value]) => [`INPUT_${name.toUpperCase()}`, String(value)])),
    GITHUB_ACTIONS: 'true',
    GITHUB_WORKSPACE: workspace,
    GITHUB_EVENT_NAME: event,
    GITHUB_EVENT_PATH: `${temp}/event.json`,
    GITHUB_OUTPUT: `${temp}/output`,
    GITHUB_STEP_SUMMARY: `${temp}/summary`,
    GITHUB_REPOSITORY: 'acme/skills',
    GITHUB_API_URL: api,
    RUNNER_TEMP: temp,
    ...more,
  };
  const result = await runNode([resolve(MANIFEST.runs.main)], { cwd: workspace, env });
  const outputs = Object.fromEntries(
    [...read(temp, 'output').matchAll(/^([\w-]+)<<.*\n(.*)/gm)].map(([, name, value]) => [name, value]),
  );
  const commands = commandsIn(result.stdout + result.stderr);
  const notices = commands.filter(({ file }) => !file).map(({ message }) => message);
  return {
    ...result,
    outputs,
    notices,
    annotations: commands.filter(({ file }) => file),
    summary: read(temp, 'summary'),
  };
}

/** What actions/checkout leaves: one commit of a repository. */
export function shallowCheckout(origin, sha, finished, { into, sparse, filter = sparse && 'blob:none' } = {}) {
  const workspace = into ?? folderWith({}, finished);
  mkdirSync(workspace, { recursive: true });
  git(workspace, 'init');
  git(workspace, 'remote', 'add', 'origin', `file://${origin}`);
  git(workspace, 'fetch', '--depth=1', ...(filter ? [`--filter=${filter}`] : []), 'origin', sha);
  if (sparse) git(workspace, 'sparse-checkout', 'set', ...sparse);
  git(workspace, 'checkout', '--detach', sha);
  return workspace;
}

/** A pull request whose base branch has moved on, checked out at GitHub's test merge. */
export function pullRequest({ base, head, meanwhile = {} }, finished) {
  const origin = repositoryWith(base, finished);
  git(origin, 'config', 'uploadpack.allowAnySHA1InWant', 'true');
  git(origin, 'config', 'uploadpack.allowFilter', 'true');
  const forkPoint = git(origin, 'rev-parse', 'HEAD');
  git(origin, 'checkout', '-b', 'change');
  const headSha = commit(origin, head);
  git(origin, 'checkout', 'main');
  const baseSha = commit(origin, meanwhile);
  git(origin, 'checkout', '-b', 'merge');
  git(origin, 'merge', '--no-ff', '--message', 'Merge', headSha);
  const mergeSha = git(origin, 'rev-parse', 'HEAD');
  const files = Object.keys(head).map((filename) => ({
    filename,
    patch: git(origin, 'diff', forkPoint, headSha, '--', filename).replace(/^[\s\S]*?(?=@@)/, ''),
  }));
  return {
    origin,
    files,
    finished,
    shas: { forkPoint, head: headSha, base: baseSha, merge: mergeSha },
    workspace: shallowCheckout(origin, mergeSha, finished),
    event: 'pull_request',
    payload: { pull_request: { number: 7, head: { sha: headSha }, base: { sha: baseSha } } },
  };
}
