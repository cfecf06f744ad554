import { mkdirSync, statSync, writeFileSync } from 'node:fs';
import { dirname, resolve } from 'node:path';
import { UsageError } from '../base/errors.js';
import { forTerminal } from '../report/escape.js';
import { type Terminal, terminalOf } from '../report/terminal.js';
import { writeAtomically } from '../tree/write.js';
import type { Flags } from './arguments.js';

// Below this no layout is readable.
const NARROWEST = 40;

export function terminalFor({ output, 'no-color': noColor }: Flags): Terminal {
  if (output !== undefined) return terminalOf(false);
  const { NO_COLOR, FORCE_COLOR, TERM, COLUMNS = '' } = process.env;
  const isScreen = process.stdout.isTTY === true;
  const isForced = FORCE_COLOR !== undefined && FORCE_COLOR !== '0';
  const columns = (/^\d+$/.test(COLUMNS) && Number(COLUMNS)) || (isScreen && process.stdout.columns);
  return terminalOf(
    !noColor && !NO_COLOR && (isForced || (isScreen && TERM !== 'dumb')),
    columns ? Math.max(NARROWEST, columns) : undefined,
  );
}

export function emit({ output }: Flags, text: string): void {
  if (output === undefined) {
    process.stdout.write(text);
    return;
  }
  const file = resolve(output);
  try {
    mkdirSync(dirname(file), { recursive: true });
  } catch (error) {
    throw new UsageError(`Cannot write ${output}: ${(error as NodeJS.ErrnoException).code}.`);
  }
  const existing = statSync(file, { throwIfNoEntry: false });
  // A device or a pipe, such as /dev/stdout, must be written to and not replaced.
  if (file.startsWith('/dev/') || existing?.isFIFO()) writeFileSync(file, text);
  else writeAtomically(file, text);
}

export function complain(message: string): void {
  process.stderr.write(`skillgate: ${forTerminal(message)}\n`);
}
