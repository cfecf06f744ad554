import { closeSync, fstatSync, openSync, readSync, statSync } from 'node:fs';
import { STOP_HEADING } from './message.js';

/** What a host's record of the conversation shows. No host documents its format, so all of it may be absent. */
export interface Transcript {
  /** When the conversation began, or else when the agent was last sent back, in milliseconds. */
  since?: number;
  /** The files that the agent's tools named, whether to read or to write them. */
  files: string[];
}

const MOST_BYTES = 16 * 1024 * 1024;
const TIME = /"(?:timestamp|startTime)": ?"(\d{4}-[\d:.TZ+-]{10,35})"/;
const NAMED_FILE =
  /"(?:file_path|path)": ?("(?:[^"\\\n]|\\["\\/]){1,1000}")|\*\*\* (?:Add File|Update File|Move to): ([^"\\\n]{1,1000})/g;

function readEnd(file: string): string {
  const descriptor = openSync(file, 'r');
  try {
    const { size } = fstatSync(descriptor);
    const buffer = Buffer.allocUnsafe(Math.min(size, MOST_BYTES));
    return buffer.toString('utf8', 0, readSync(descriptor, buffer, 0, buffer.length, size - buffer.length));
  } finally {
    closeSync(descriptor);
  }
}

export function readTranscript(file: string | undefined): Transcript {
  try {
    const text = file && statSync(file).isFile() ? readEnd(file) : '';
    // It has a line for each message. What came before the last answer has been reported.
    const fresh = text.slice(text.lastIndexOf('\n', text.lastIndexOf(`${STOP_HEADING}, and found`)) + 1);
    return {
      since: Date.parse(TIME.exec(fresh)?.[1] ?? '') || undefined,
      files: [...fresh.matchAll(NAMED_FILE)].map(([, quoted, patched]) => patched ?? JSON.parse(quoted as string)),
    };
  } catch {
    return { files: [] };
  }
}
