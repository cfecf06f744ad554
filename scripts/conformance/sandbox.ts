import { execFileSync, spawn } from 'node:child_process';
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const TIME_LIMIT_MS = 180_000;

export interface Dialogue {
  lines: object[];
  /** Standard input stays open until the output holds this text and ends a line. */
  until: string;
}

/** Installs the packages and a Node that the hosts support. Returns the folder of their commands. */
export function install(folder: string, packages: string[]): string {
  mkdirSync(folder, { recursive: true });
  // Newer npm releases run only the install scripts that are approved here.
  const allowScripts = Object.fromEntries([...packages, 'node'].map((name) => [name, true]));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, allowScripts }));
  const latest = packages.map((name) => `${name}@latest`);
  execFileSync('npm', ['install', '--loglevel=error', 'node@22', ...latest], { cwd: folder, stdio: 'inherit' });
  return join(folder, 'node_modules', '.bin');
}

/** A fresh project folder and HOME, where a host runs with no network and an empty environment. */
export class Sandbox {
  readonly project: string;
  readonly home: string;
  private readonly base: string;

  constructor(
    scratch: string,
    private readonly commands: string,
  ) {
    this.base = mkdtempSync(join(scratch, 'run-'));
    this.project = join(this.base, 'project');
    this.home = join(this.base, 'home');
    mkdirSync(this.home);
    execFileSync('git', ['init', '--quiet', this.project]);
  }

  async run(command: string, args: string[], dialogue?: Dialogue): Promise<string> {
    // Some hosts exit before a pipe is drained, so the output goes to a file.
    const outputFile = join(this.base, 'output');
    const output = openSync(outputFile, 'w');
    const isolation = process.getuid?.() === 0 ? ['--net'] : ['--net', '--map-current-user'];
    const child = spawn('unshare', [...isolation, join(this.commands, command), ...args], {
      cwd: this.project,
      env: { HOME: this.home, PATH: `${this.commands}:/usr/bin:/bin` },
      stdio: [dialogue ? 'pipe' : 'ignore', output, 'ignore'],
      timeout: TIME_LIMIT_MS,
    });
    const closed = new Promise((resolve, reject) => child.on('close', resolve).on('error', reject));
    if (dialogue) {
      child.stdin?.write(dialogue.lines.map((line) => `${JSON.stringify(line)}\n`).join(''));
      while (child.exitCode === null && child.signalCode === null) {
        const text = readFileSync(outputFile, 'utf8');
        if (text.includes(dialogue.until) && text.endsWith('\n')) break;
        await sleep(200);
      }
      child.stdin?.end();
    }
    await closed;
    closeSync(output);
    return readFileSync(outputFile, 'utf8');
  }
}
