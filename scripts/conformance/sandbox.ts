import { type ChildProcess, execFileSync, type StdioOptions, spawn } from 'node:child_process';
import { closeSync, mkdirSync, mkdtempSync, openSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';

const TIME_LIMIT_MS = 1_200_000;

export interface Dialogue {
  lines: object[];
  /** Standard input stays open until the output holds this text and ends a line. */
  until: string;
}

/** Installs the packages, and a Node that the hosts support. */
export function install(folder: string, packages: string[]): void {
  mkdirSync(folder, { recursive: true });
  // Newer npm releases run only the install scripts that are approved here.
  const allowScripts = Object.fromEntries([...packages, 'node'].map((name) => [name, true]));
  writeFileSync(join(folder, 'package.json'), JSON.stringify({ private: true, allowScripts }));
  const latest = packages.map((name) => `${name}@latest`);
  execFileSync('npm', ['install', '--loglevel=error', 'node@22', ...latest], { cwd: folder, stdio: 'inherit' });
}

/** A fresh project folder and HOME, where a host runs with no network and an empty environment. */
export class Sandbox {
  readonly project: string;
  readonly home: string;
  /** What the last command wrote to standard error. */
  errors = '';
  private readonly base: string;

  constructor(
    scratch: string,
    /** The `node_modules` that the hosts are installed in. */
    readonly modules: string,
  ) {
    this.base = mkdtempSync(join(scratch, 'run-'));
    this.project = join(this.base, 'project');
    this.home = join(this.base, 'home');
    mkdirSync(this.home);
    execFileSync('git', ['init', '--quiet', this.project]);
  }

  writeAtHome(path: string, text: string): void {
    mkdirSync(dirname(join(this.home, path)), { recursive: true });
    writeFileSync(join(this.home, path), text);
  }

  start(command: string, args: string[], stdio: StdioOptions): ChildProcess {
    const commands = join(this.modules, '.bin');
    const isolation = process.getuid?.() === 0 ? ['--net'] : ['--net', '--map-current-user'];
    return spawn('unshare', [...isolation, join(commands, command), ...args], {
      cwd: this.project,
      env: { HOME: this.home, PATH: `${commands}:/usr/bin:/bin` },
      stdio,
      timeout: TIME_LIMIT_MS,
    });
  }

  async run(command: string, args: string[], dialogue?: Dialogue): Promise<string> {
    // Some hosts exit before a pipe is drained, so the output goes to a file.
    const [outputFile, errorFile] = [join(this.base, 'output'), join(this.base, 'errors')];
    const [output, errors] = [openSync(outputFile, 'w'), openSync(errorFile, 'w')];
    const child = this.start(command, args, [dialogue ? 'pipe' : 'ignore', output, errors]);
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
    closeSync(errors);
    this.errors = readFileSync(errorFile, 'utf8');
    return readFileSync(outputFile, 'utf8');
  }
}
