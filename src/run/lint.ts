import { unique } from '../base/collections.js';
import { UsageError } from '../base/errors.js';
import { isAtLeast, type Severity } from '../base/severity.js';
import { joinSome, plural, quote } from '../base/words.js';
import { type ChangeSummary, summariseChange } from '../changes/summary.js';
import { type DetailedFinding, redactorFor, toFindings } from '../engine/finding.js';
import { isAllGreen, reportSkill } from '../engine/verdicts.js';
import type { Skill } from '../model/types.js';
import type { Redactor } from '../parse/secrets/redact.js';
import type { Report, Summary } from '../report/report.js';
import { notesOnCheckout } from './checkout-notes.js';
import { lintRepository, projectIn, type RepositoryResult } from './lint-repository.js';
import type { LintOptions, RunOptions } from './options.js';
import { type BaseRequest, baseSince } from './since.js';
import { openWorkspaces } from './workspace.js';

export interface Outcome {
  report: Report;
  repositories: RepositoryResult[];
  redactor: Redactor;
}

const skillsIn = ({ project, scope }: RepositoryResult): Skill[] =>
  project.skills.filter(({ file }) => scope.has(file.path));

function summarise(repositories: RepositoryResult[], findings: DetailedFinding[]): Summary {
  const sum = (count: (each: RepositoryResult) => number): number =>
    repositories.reduce((total, each) => total + count(each), 0);
  const at = (level: Severity): number => findings.filter(({ severity }) => severity === level).length;
  return {
    skills: sum((each) => skillsIn(each).filter(({ isNearMiss }) => !isNearMiss).length),
    files: sum(
      ({ project, scope, claimed }) =>
        new Set([...project.shipped.filter(({ path }) => scope.has(path)), ...claimed]).size,
    ),
    errors: at('error'),
    warnings: at('warning'),
    infos: at('info'),
    skipped: sum(({ project, scope }) => {
      const ignored = project.skills.filter(({ file }) => !scope.has(file.path));
      return [...project.fixtures, ...ignored].filter(({ file }) => scope.isNamed(file.path)).length;
    }),
    inBaseline: sum(({ inBaseline }) => inBaseline),
    inBase: sum(({ inBase }) => inBase),
  };
}

function exitCodeOf(
  findings: DetailedFinding[],
  { warnings }: Summary,
  { failOn = 'error', maxWarnings }: LintOptions,
): 0 | 1 {
  const fails = failOn !== 'never' && findings.some(({ severity }) => isAtLeast(severity, failOn));
  return fails || warnings > (maxWarnings ?? warnings) ? 1 : 0;
}

export function nothingToLint({ paths = [] }: LintOptions, skipped: number): UsageError {
  const where = joinSome((paths.length > 0 ? paths : ['.']).map(quote));
  const hint =
    skipped > 0
      ? `${plural(skipped, 'skill')} ${skipped === 1 ? 'was' : 'were'} skipped as test fixtures or by "ignore".`
      : 'A skill is a folder that holds a SKILL.md.';
  return new UsageError(`Found no skill, plugin or .claude setup in ${where}. ${hint}`);
}

function redactChange(change: ChangeSummary, redactor: Redactor): ChangeSummary {
  return JSON.parse(JSON.stringify(change), (_, value) =>
    typeof value === 'string' ? redactor.redact(value) : value,
  ) as ChangeSummary;
}

/** Several problems can become one finding, which is old only if all of them are. */
function oldAmong(findings: DetailedFinding[], { problems, old, workspace }: RepositoryResult): DetailedFinding[] {
  const own = new Set(
    problems
      .filter((problem) => !old.has(problem))
      .flatMap(({ rule, severity, file, span = { start: 0, end: 0 } }) => {
        const group = `${rule.id} ${severity} ${workspace.display(file.path).file}`;
        const { line, column } = file.source.rangeOf(span);
        return [group, `${group}:${line}:${column}`];
      }),
  );
  return findings.filter(
    ({ rule, severity, file, line, column, count }) =>
      !own.has(`${rule} ${severity} ${file}${count ? '' : `:${line}:${column}`}`),
  );
}

/** Lints every repository that the paths are in, and joins the results. */
export async function runLint(
  options: RunOptions,
  findBase?: (repository: string) => BaseRequest | undefined,
): Promise<Outcome> {
  const workspaces = await openWorkspaces(options);
  const all =
    workspaces.length < 2
      ? []
      : workspaces.map((each) => ({
          label: each.display('').file || '.',
          project: projectIn(each.tree, each, each.gateIn(each.tree)),
        }));
  // Each pair of folders is compared once.
  const repositories = workspaces.map((workspace, index) => {
    const request =
      options.since === undefined ? findBase?.(workspace.root.location) : baseSince(workspace, options.since);
    return lintRepository(workspace, options, all.slice(0, index), request);
  });
  const changes = repositories.flatMap(({ base, project, scope, problems }) =>
    base ? summariseChange(base.project, project, base.files, scope.isNamed, problems) : [],
  );
  const redactor = redactorFor(
    repositories.flatMap(({ project, base }) => [project, ...(base ? [base.project] : [])]),
    repositories.flatMap((each) => each.all),
  );
  const found = repositories.map((each) => ({
    each,
    own: toFindings(each.problems, redactor, each.workspace.display),
  }));
  const findings = found.flatMap(({ own }) => own);
  const summary = summarise(repositories, findings);
  if (summary.files === 0 && summary.errors === 0 && !options.allowEmpty) throw nothingToLint(options, summary.skipped);

  const crashes = repositories.flatMap((each) => each.crashes).map((crash) => redactor.redact(crash));
  const overLimit = summary.warnings > (options.maxWarnings ?? summary.warnings);
  const report: Report = {
    summary,
    findings,
    exitCode: crashes.length > 0 ? 2 : exitCodeOf(findings, summary, options),
    crashes,
    notes: [
      ...repositories.flatMap(notesOnCheckout).map((note) => redactor.redact(note)),
      ...(overLimit ? [`There are more warnings than the ${options.maxWarnings} allowed.`] : []),
    ],
    rules: unique(repositories.flatMap(({ gate }) => gate.config.rules)),
    touched: new Set(repositories.flatMap(({ base }) => [...(base?.files.touched ?? [])])),
    old: changes.length > 0 ? new Set(found.flatMap(({ each, own }) => oldAmong(own, each))) : undefined,
    loosened: repositories.flatMap(({ loosened }) => loosened).map((line) => redactor.redact(line)),
    changes: changes.map((change) => redactChange(change, redactor)),
    troubledSkills: () =>
      repositories.flatMap((each) =>
        skillsIn(each)
          .filter(
            (skill) => !isAllGreen(skill) && (!each.base?.onlyNew || each.base.files.touched.has(skill.file.path)),
          )
          .map((skill) => reportSkill(skill, each.workspace.display(skill.path).pathInRepository, redactor)),
      ),
  };
  return { report, repositories, redactor };
}
