import { existsSync, readFileSync } from 'node:fs';

export interface GitHubEvent {
  name: string;
  /** The commit that GitHub runs the workflow for. */
  commit?: string;
  pullRequest?: { number: number; head: string; base: string };
  /** For a push or a merge group, the commit that it starts from. */
  before?: string;
}

interface Payload {
  number?: number;
  before?: string;
  pull_request?: { number?: number; head?: { sha?: string }; base?: { sha?: string } };
  merge_group?: { base_sha?: string };
}

/** Only a real commit id gets through, since these become arguments of git. */
const commitId = (sha: string | undefined): string | undefined =>
  sha && /^(?!0+$)[\da-f]{40,64}$/.test(sha) ? sha : undefined;

export function readEvent(): GitHubEvent {
  const { GITHUB_EVENT_NAME: name = '', GITHUB_EVENT_PATH: path = '' } = process.env;
  const payload = (existsSync(path) ? JSON.parse(readFileSync(path, 'utf8') || '{}') : {}) as Payload;
  const [head, base] = [commitId(payload.pull_request?.head?.sha), commitId(payload.pull_request?.base?.sha)];
  const number = payload.pull_request?.number ?? payload.number ?? 0;
  return {
    name,
    commit: commitId(process.env.GITHUB_SHA),
    pullRequest: head ? { number, head, base: base ?? '' } : undefined,
    before: commitId(name === 'merge_group' ? payload.merge_group?.base_sha : payload.before),
  };
}
