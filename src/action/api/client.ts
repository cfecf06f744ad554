import { setTimeout as sleep } from 'node:timers/promises';
import { getOctokit } from '@actions/github';
import { messageOf } from '../../base/errors.js';

const MOST_ATTEMPTS = 3;
const REQUEST_TIME_LIMIT_MS = 20_000;
// GitHub asks for a second between writes.
const PAUSE_MS = 1000;
// A longer wait is not worth holding up the job for, since plain annotations say the same.
const LONGEST_WAIT_MS = 30_000;

interface Failure {
  status?: number;
  response?: { headers?: Record<string, string | undefined> };
}

/** How long to wait before another attempt, or undefined when there should be none. */
function waitAfter(error: unknown, attempt: number): number | undefined {
  const { status = 500, response } = error as Failure;
  const retryAfter = Number(response?.headers?.['retry-after'] ?? Number.NaN) * 1000;
  if (attempt >= MOST_ATTEMPTS) return undefined;
  if (!Number.isNaN(retryAfter)) return retryAfter <= LONGEST_WAIT_MS ? retryAfter : undefined;
  return status >= 500 ? attempt * PAUSE_MS : undefined;
}

export function describeFailure(error: unknown): string {
  const { status, response } = error as Failure;
  const isRateLimit =
    status === 429 || response?.headers?.['x-ratelimit-remaining'] === '0' || /rate limit/i.test(messageOf(error));
  if (isRateLimit) return 'GitHub is limiting requests';
  if (status === 401 || status === 403 || status === 404)
    return `the token may not write here, as on a pull request from a fork (HTTP ${status})`;
  return response ? `GitHub answered HTTP ${status}` : 'GitHub could not be reached';
}

/** GitHub's REST API for one repository, with bounded retries. */
export class Client {
  readonly octokit: ReturnType<typeof getOctokit>;
  readonly repo: { owner: string; repo: string };
  #lastWrite = 0;

  constructor(token: string) {
    const [owner = '', repo = ''] = (process.env.GITHUB_REPOSITORY ?? '').split('/');
    this.repo = { owner, repo };
    this.octokit = getOctokit(token, { baseUrl: process.env.GITHUB_API_URL || 'https://api.github.com' });
    this.octokit.hook.before('request', (options) => {
      options.request = { ...options.request, signal: AbortSignal.timeout(REQUEST_TIME_LIMIT_MS) };
    });
  }

  read<T>(request: () => Promise<T>): Promise<T> {
    return this.#retry(request);
  }

  /**
   * A write can take effect although its answer is an error, so `findApplied` looks before each new attempt.
   * Leave it out only when repeating the write does no harm.
   */
  write<T>(request: () => Promise<T>, findApplied?: () => Promise<T | undefined>): Promise<T> {
    const paced = async (): Promise<T> => {
      await sleep(Math.max(0, this.#lastWrite + PAUSE_MS - Date.now()));
      this.#lastWrite = Date.now();
      return request();
    };
    return this.#retry(paced, findApplied);
  }

  async #retry<T>(request: () => Promise<T>, findApplied?: () => Promise<T | undefined>): Promise<T> {
    for (let attempt = 1; ; attempt++) {
      try {
        return await request();
      } catch (error) {
        const wait = waitAfter(error, attempt);
        await sleep(wait ?? 0);
        const mayHaveApplied = ((error as Failure).status ?? 500) >= 500;
        const applied = mayHaveApplied ? await findApplied?.().catch(() => Promise.reject(error)) : undefined;
        if (applied !== undefined) return applied;
        if (wait === undefined) throw error;
      }
    }
  }
}
