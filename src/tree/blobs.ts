import { UsageError } from '../base/errors.js';
import type { Git } from './git.js';

const BATCH_BYTES = 8 * 1024 * 1024;

const asLines = (ids: readonly string[]): string => ids.map((id) => `${id}\n`).join('');

/** File contents by their git id. A process for each would be slow, so each request names others to bring along. */
export class Blobs {
  readonly #sizes = new Map<string, number>();
  readonly #contents = new Map<string, Buffer>();
  #canFetch = true;

  constructor(private readonly git: Git) {}

  size(id: string, others: () => string[]): number {
    if (!this.#sizes.has(id)) {
      const ids = [id, ...others()];
      this.#measure(ids);
      const omitted = ids.filter((each) => !this.#sizes.has(each));
      if (omitted.includes(id) && this.#canFetch) {
        this.#canFetch = this.git.fetchOmitted(omitted);
        if (this.#canFetch) this.#measure(omitted);
      }
    }
    return this.#sizes.get(id) ?? this.#fail();
  }

  read(id: string, others: () => string[]): Buffer {
    if (!this.#contents.has(id)) {
      let room = BATCH_BYTES - this.size(id, others);
      const batch = new Set([id]);
      for (const other of others()) {
        const size = this.#sizes.get(other) ?? Number.POSITIVE_INFINITY;
        if (size > room || this.#contents.has(other)) continue;
        batch.add(other);
        room -= size;
      }
      this.#load([...batch]);
    }
    return this.#contents.get(id) ?? this.#fail();
  }

  #measure(ids: string[]): void {
    const output = this.git.bytes(['cat-file', '--batch-check'], asLines(ids));
    // In a partial clone git gives up at the first blob that it lacks, and the one that was asked for may be here.
    if (!output && ids.length > 1) this.#measure(ids.slice(0, 1));
    for (const [, id = '', size] of output?.toString().matchAll(/^(\w+) blob (\d+)$/gm) ?? [])
      this.#sizes.set(id, Number(size));
  }

  #load(ids: string[]): void {
    const output = this.git.bytes(['cat-file', '--batch'], asLines(ids)) ?? this.#fail();
    let end = -1;
    for (const id of ids) {
      const start = output.indexOf('\n', end + 1) + 1;
      end = start + (this.#sizes.get(id) ?? 0);
      this.#contents.set(id, output.subarray(start, end));
    }
  }

  #fail(): never {
    throw new UsageError(`git cannot read a file of the commit: ${this.git.failure || 'the clone lacks it'}`);
  }
}
