import { join, resolve } from 'node:path';
import { once } from '../base/lazy.js';
import type { DetailedFinding } from '../engine/finding.js';
import type { Project } from '../model/project.js';
import { urlPathOf } from '../report/escape.js';
import type { Report } from '../report/report.js';
import { commitTree } from '../tree/commit.js';
import { type Suggestion, suggestionsOf } from './api/suggestion.js';
import type { Checkout } from './checkout.js';
import type { GitHubEvent } from './event.js';
import { HeadCommit } from './head-lines.js';

/** Where findings are on GitHub, which knows only the event's repository and shows a pull request's head. */
export class Placement {
  readonly #head: () => HeadCommit | undefined;

  constructor(
    private readonly workspace: string,
    private readonly event: GitHubEvent,
    private readonly own?: { checkout: Checkout; project: Project },
  ) {
    this.#head = once(() => {
      const commit = event.pullRequest?.head;
      if (!own || !commit || !own.checkout.obtain(commit)) return undefined;
      try {
        return new HeadCommit(commitTree(own.checkout.store(), commit, own.project.tree), own.project);
      } catch {
        // The lines of the merge commit are nearly always right too.
        return undefined;
      }
    });
  }

  #isOwn({ file, pathInRepository }: DetailedFinding): boolean {
    return resolve(this.workspace, file) === join(this.own?.checkout.folder ?? this.workspace, pathInRepository);
  }

  /** A finding in another checkout keeps its path in the workspace, or it would land on a namesake in this one. */
  readonly inRepository = (finding: DetailedFinding): DetailedFinding =>
    !this.own || this.#isOwn(finding) ? finding : { ...finding, pathInRepository: finding.file };

  onHead(report: Report): Report {
    const place = (finding: DetailedFinding): DetailedFinding =>
      (this.#isOwn(finding) && this.#head()?.place(finding)) || this.inRepository(finding);
    const placed = new Map(report.findings.map((finding) => [finding, place(finding)]));
    const old = report.old && new Set([...report.old].flatMap((finding) => placed.get(finding) ?? []));
    return { ...report, findings: [...placed.values()], old };
  }

  readonly linkTo = (finding: DetailedFinding): string | undefined => {
    const { GITHUB_SERVER_URL: server, GITHUB_REPOSITORY: repository } = process.env;
    const { pathInRepository: path, line } = finding;
    const { pullRequest, commit: ofEvent } = this.event;
    if (!server || !repository || !this.#isOwn(finding)) return undefined;
    const commit = this.#head()?.has(path) ? pullRequest?.head : (this.own?.checkout.head ?? ofEvent);
    // Without "plain" GitHub renders Markdown, and ignores the line.
    return commit && `${server}/${repository}/blob/${commit}/${urlPathOf(path)}?plain=1#L${line}`;
  };

  suggestionsFor(findings: readonly DetailedFinding[]): Suggestion[] {
    return findings.flatMap((finding) => {
      const path = finding.pathInRepository;
      const applies = finding.fix && this.#isOwn(finding) && this.#head()?.isIdentical(path);
      return applies && this.own ? suggestionsOf(finding, this.own.project.files.get(path)) : [];
    });
  }
}
