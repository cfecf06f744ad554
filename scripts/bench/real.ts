import { execFileSync } from 'node:child_process';
import { appendFileSync, cpSync, mkdirSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';

const git = (cwd: string, ...args: string[]): string =>
  execFileSync('git', ['-c', 'user.name=Bench', '-c', 'user.email=bench@example.com', ...args], {
    cwd,
    encoding: 'utf8',
    maxBuffer: 1024 ** 3,
  });

export interface Prepared {
  /** A clone whose last commit edits one skill. */
  changed: string;
  /** The folder of that skill, from the root. */
  skill: string;
  /** A repository that holds that skill and nothing else. */
  alone: string;
}

/** Prepares the copies of a repository that show what a small change and one named skill cost. */
export function prepare(repository: string, scratch: string): Prepared {
  const [changed, alone] = ['changed', 'alone'].map((name) => join(scratch, basename(repository), name)) as [
    string,
    string,
  ];
  mkdirSync(alone, { recursive: true });
  git(scratch, 'clone', '--quiet', '--shared', repository, changed);
  const skills = git(changed, 'ls-files', '-z', '*/SKILL.md').split('\0').slice(0, -1);
  const file = skills[Math.floor(skills.length / 2)];
  if (file === undefined) throw new Error(`${repository} has no skill in a folder.`);
  appendFileSync(join(changed, file), '\nReport what was done.\n');
  git(changed, 'commit', '--quiet', '--all', '--message', 'Edit one skill');
  const skill = dirname(file);
  cpSync(join(changed, skill), join(alone, skill), { recursive: true });
  git(alone, 'init', '--quiet');
  git(alone, 'add', '--all');
  return { changed, skill, alone };
}
