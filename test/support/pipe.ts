import { execFile } from 'node:child_process';
import { CLI } from './project.js';

/** Runs the built CLI with text on its standard input. */
export function pipeTo(cwd, args, input) {
  return new Promise((done) => {
    const options = { cwd, env: { PATH: process.env.PATH } };
    const child = execFile(process.execPath, [CLI, ...args], options, (error, stdout, stderr) =>
      done({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
    // After a wrong option it exits without reading.
    child.stdin.on('error', () => undefined).end(input);
  });
}
