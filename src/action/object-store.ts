import { copyFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { Git, type GitConfig } from '../tree/git.js';

/** The ways to reach the checkout's remote: with the credentials that the checkout kept, and then with the token. */
function waysToFetch(checkout: Git, token: string | undefined): GitConfig[] {
  const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
  const wanted = String.raw`^(remote\.origin\.(url|promisor)|http\..*extraheader)$`;
  const stored = (checkout.records(['config', '--local', '--includes', '-z', '--get-regexp', wanted]) ?? []).map(
    (record) => record.split('\n', 2) as [string, string],
  );
  const { 'remote.origin.url': origin = '', 'remote.origin.promisor': promisor } = Object.fromEntries(stored);
  // Over SSH the checkout would need a command from its config.
  const url = /^(?:https?:\/\/|file:\/\/|\/)/.test(origin) ? origin : server && repository && `${server}/${repository}`;
  if (!url) return [];
  const remote: GitConfig = [
    ['remote.origin.url', url],
    // By default git would start another git in the checkout, to list its refs.
    ['core.alternateRefsCommand', 'true'],
    ...(promisor === 'true'
      ? ([
          ['remote.origin.promisor', 'true'],
          ['remote.origin.partialclonefilter', 'blob:none'],
        ] as const)
      : []),
  ];
  const kept = [...remote, ...stored.filter(([key]) => key.startsWith('http.'))];
  if (!token || !server) return [kept];
  // The key limits the header to GitHub's own server.
  const header = `AUTHORIZATION: basic ${Buffer.from(`x-access-token:${token}`).toString('base64')}`;
  return [kept, [...remote, [`http.${server}/.extraheader`, header]]];
}

/**
 * A temporary repository that borrows the checkout's objects, and takes all that the Action fetches. The checkout
 * stays as it is for later steps, and nothing from its config runs.
 */
export function openObjectStore(checkout: Git, head: string, token: string | undefined): Git {
  const gitDir = mkdtempSync(join(process.env.RUNNER_TEMP || tmpdir(), 'skillgate-git-'));
  process.once('exit', () => rmSync(gitDir, { recursive: true, force: true }));
  const store = new Git(checkout.folder, { own: { gitDir, waysToFetch: waysToFetch(checkout, token) } });
  store.text(['init', '--bare', '--quiet', '--template=', ...(head.length > 40 ? ['--object-format=sha256'] : [])]);
  const shared = resolve(checkout.folder, checkout.text(['rev-parse', '--git-common-dir']) ?? '.git');
  mkdirSync(join(gitDir, 'objects', 'info'), { recursive: true });
  writeFileSync(join(gitDir, 'objects', 'info', 'alternates'), `${join(shared, 'objects')}\n`);
  if (existsSync(join(shared, 'shallow'))) copyFileSync(join(shared, 'shallow'), join(gitDir, 'shallow'));
  // A ref tells the server what it need not send again.
  store.text(['update-ref', 'refs/heads/checkout', head]);
  return store;
}
