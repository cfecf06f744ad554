import { UsageError } from '../base/errors.js';

export async function readStdin(option: string): Promise<Buffer> {
  if (process.stdin.isTTY) throw new UsageError(`${option} reads standard input. Pipe something into it.`);
  return Buffer.concat(await process.stdin.toArray());
}
