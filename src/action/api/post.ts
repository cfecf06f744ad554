import { groupBy } from '../../base/collections.js';
import { joinWords } from '../../base/words.js';
import type { DetailedFinding } from '../../engine/finding.js';
import type { Report } from '../../report/report.js';
import type { GitHubEvent } from '../event.js';
import type { Inputs } from '../inputs.js';
import { postCheckRun } from './check-run.js';
import { Client, describeFailure } from './client.js';
import { postComment } from './comment.js';
import { postSuggestions } from './review.js';
import type { Suggestion } from './suggestion.js';

export interface Posted {
  /** The findings that a check run shows, which need no plain annotation. */
  annotated: Set<DetailedFinding>;
  /** One notice for everything that could not be posted. */
  notice?: string;
}

/** Posts what the inputs ask for. It never throws, because the verdict must not depend on the API. */
export async function post(
  inputs: Inputs,
  { pullRequest }: GitHubEvent,
  report: Report,
  suggestions: () => Suggestion[],
): Promise<Posted> {
  const annotated = new Set<DetailedFinding>();
  const commit = pullRequest?.head ?? process.env.GITHUB_SHA ?? '';
  const tasks = Object.entries({
    'check-run': inputs.checkRun && ((client: Client) => postCheckRun(client, report, commit, annotated)),
    suggestions:
      inputs.suggestions && pullRequest && ((client: Client) => postSuggestions(client, suggestions(), pullRequest)),
    comment:
      inputs.comment &&
      pullRequest &&
      ((client: Client) => postComment(client, report, pullRequest.number, inputs.key)),
  });
  const failures: { name: string; reason: string }[] = [];
  let client: Client | undefined;
  for (const [name, task] of tasks) {
    if (!task) continue;
    try {
      client ??= inputs.token ? new Client(inputs.token) : undefined;
      if (client) await task(client);
      else failures.push({ name, reason: 'the github-token input is empty' });
    } catch (error) {
      failures.push({ name, reason: describeFailure(error) });
    }
  }
  const causes = [...groupBy(failures, ({ reason }) => reason)].map(
    ([reason, group]) => `Could not post ${joinWords(group.map(({ name }) => name))}: ${reason}.`,
  );
  return {
    annotated,
    notice:
      causes.length > 0
        ? `${causes.join(' ')} The findings are in the plain annotations and the job summary.`
        : undefined,
  };
}
