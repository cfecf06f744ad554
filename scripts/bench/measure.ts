import { spawnSync } from 'node:child_process';

export interface Job {
  cwd: string;
  /** Arguments for Node. */
  args: string[];
}

/** A whole process with an empty environment, since some variables slow every start of Node. */
function runOnce({ cwd, args }: Job, home: string): { ms: number; stderr: string } {
  const start = performance.now();
  const { status, stderr } = spawnSync(process.execPath, args, {
    cwd,
    env: { PATH: process.env.PATH, HOME: home, TMPDIR: home },
    stdio: ['ignore', 'ignore', 'pipe'],
    encoding: 'utf8',
  });
  if (status !== 0 && status !== 1) throw new Error(`${args.join(' ')} failed in ${cwd}: ${stderr}`);
  return { ms: performance.now() - start, stderr };
}

/** The median wall time of each job. They take turns, so that a busy spell on the machine slows them alike. */
export function medians(jobs: Job[], rounds: number, home: string): number[] {
  for (const job of jobs) runOnce(job, home);
  const samples = Array.from({ length: rounds }, () => jobs.map((job) => runOnce(job, home).ms));
  return jobs.map(
    (_, index) =>
      samples.map((round) => round[index] as number).sort((left, right) => left - right)[
        Math.floor(rounds / 2)
      ] as number,
  );
}

export function peakMegabytes({ cwd, args }: Job, home: string): number {
  const report = 'data:text/javascript,process.on("exit",()=>console.error(process.resourceUsage().maxRSS))';
  return Number(/\d+\s*$/.exec(runOnce({ cwd, args: ['--import', report, ...args] }, home).stderr)?.[0]) / 1024;
}
