import { randomUUID } from 'node:crypto';
import type { DetailedFinding } from '../../engine/finding.js';
import { annotationOf } from '../../report/github.js';
import type { Client } from './client.js';

const NAME = 'skillgate findings';
const PER_REQUEST = 50;
const LEVELS = { error: 'failure', warning: 'warning', info: 'notice' } as const;

export interface CheckRun {
  title: string;
  markdown: string;
  passed: boolean;
  findings: DetailedFinding[];
}

interface ApiAnnotation {
  path: string;
  title: string;
  message: string;
  annotation_level: (typeof LEVELS)[keyof typeof LEVELS];
  start_line: number;
  end_line: number;
  start_column?: number;
  end_column?: number;
}

function toApi(finding: DetailedFinding): ApiAnnotation {
  const { file, title, message, startLine, endLine, startColumn, endColumn } = annotationOf(finding);
  const place = { start_line: startLine, end_line: endLine, start_column: startColumn, end_column: endColumn };
  return { path: file, title, message, annotation_level: LEVELS[finding.severity], ...place };
}

/** Adds each finding to `posted` once GitHub has it, so that a failure halfway leaves only the rest to annotate. */
export async function postCheckRun(
  client: Client,
  { title, markdown, passed, findings }: CheckRun,
  commit: string,
  posted: Set<DetailedFinding>,
): Promise<void> {
  const { checks } = client.octokit.rest;
  const output = { title, summary: markdown };
  const outputFrom = (start: number): typeof output & { annotations: ApiAnnotation[] } => ({
    ...output,
    annotations: findings.slice(start, start + PER_REQUEST).map(toApi),
  });
  const markPosted = (start: number): void => {
    for (const finding of findings.slice(start, start + PER_REQUEST)) posted.add(finding);
  };

  // It is complete from the start, so that a later failure cannot leave it running for ever.
  const identity = { name: NAME, head_sha: commit, external_id: randomUUID() };
  const conclusion = passed ? 'success' : 'failure';
  const id = await client.write(
    async () =>
      (await checks.create({ ...client.repo, ...identity, status: 'completed', conclusion, output: outputFrom(0) }))
        .data.id,
    async () => {
      const { data } = await checks.listForRef({
        ...client.repo,
        ref: commit,
        check_name: NAME,
        filter: 'all',
        per_page: 100,
      });
      return data.check_runs.find((run) => run.external_id === identity.external_id)?.id;
    },
  );
  markPosted(0);
  const run = { ...client.repo, check_run_id: id };
  for (let start = PER_REQUEST; start < findings.length; start += PER_REQUEST) {
    await client.write(
      async () => (await checks.update({ ...run, output: outputFrom(start) })).data.id,
      async () => ((await checks.get(run)).data.output.annotations_count > start ? id : undefined),
    );
    markPosted(start);
  }
}
