import { UsageError } from '../base/errors.js';
import { LIMITS } from '../base/limits.js';
import { GIT_MODE, gitBytes, gitRecords, splitRecord } from './git.js';
import { type EntryKind, indexFolders, type Tree } from './tree.js';

// A git process for each file would be slow, so a read brings the neighbouring files along.
const BATCH_BYTES = 8 * 1024 * 1024;

interface Blob {
  mode: string;
  id: string;
  size: number;
  batch: Blob[];
  bytes?: Buffer;
}

function listBlobs(root: string, commit: string): Map<string, Blob> {
  const records = gitRecords(root, ['ls-tree', '-r', '-l', '-z', '--full-tree', commit]);
  if (!records) throw new UsageError(`git cannot list the files of commit ${commit}.`);
  const blobs = new Map<string, Blob>();
  let batch: Blob[] = [];
  let batchBytes = 0;
  for (const { fields, path } of records.map(splitRecord)) {
    const [mode = '', type, id = '', size] = fields;
    if (type !== 'blob') continue;
    if (batchBytes > BATCH_BYTES) [batch, batchBytes] = [[], 0];
    const blob: Blob = { mode, id, size: Number(size), batch };
    blobs.set(path, blob);
    if (blob.size > LIMITS.fileBytes) {
      blob.batch = [blob];
    } else {
      batch.push(blob);
      batchBytes += blob.size;
    }
  }
  return blobs;
}

function loadBatch(root: string, batch: Blob[]): void {
  const output = gitBytes(root, ['cat-file', '--batch'], { input: batch.map(({ id }) => `${id}\n`).join('') });
  let offset = 0;
  for (const blob of output ? batch : []) {
    const start = (output?.indexOf('\n', offset) ?? 0) + 1;
    if (output?.toString('latin1', offset, start).endsWith('missing\n')) {
      offset = start;
    } else {
      blob.bytes = output?.subarray(start, start + blob.size);
      offset = start + blob.size + 1;
    }
  }
}

/** The files of a commit, read from git's objects without touching the working copy. */
export function commitTree(root: string, commit: string): Tree {
  const blobs = listBlobs(root, commit);
  const folders = indexFolders(
    [...blobs].map(([path, { mode }]): [string, EntryKind] => [path, mode === GIT_MODE.link ? 'link' : 'file']),
  );
  const read = (path: string): Buffer => {
    const blob = blobs.get(path);
    if (blob && !blob.bytes) loadBatch(root, blob.batch);
    if (!blob?.bytes) throw new Error(`git cannot read it from commit ${commit}`);
    return blob.bytes;
  };
  return {
    paths: [...blobs.keys()].sort(),
    unreadable: new Map(),
    location: root,
    list: (folder) => folders.get(folder),
    read,
    size: (path) => blobs.get(path)?.size ?? 0,
    linkTarget: (path) => read(path).toString(),
    isExecutable: (path) => blobs.get(path)?.mode === GIT_MODE.executable,
    hasConvertedLineEnds: () => false,
  };
}
