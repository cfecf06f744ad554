import { compareText, unique } from '../base/collections.js';
import { oncePer } from '../base/lazy.js';
import { digest } from '../engine/problem.js';
import type { ProjectFile } from '../model/types.js';

const LINES = 4;
const DIGITS = 6;

const linesOf = ({ text }: ProjectFile): string[] =>
  unique(text.split('\n').map((line) => line.trim())).filter((line) => /[\p{L}\d]/u.test(line));

const hashOf = (line: string): string => digest(line).slice(0, DIGITS);

const hashesOf = oncePer((file: ProjectFile) => new Set(linesOf(file).map(hashOf)));

/** Short hashes of a file's longest lines, by which it can be recognised under another name. */
export const sketchOf = oncePer((file: ProjectFile): string =>
  linesOf(file)
    .sort((left, right) => right.length - left.length || compareText(left, right))
    .slice(0, LINES)
    .map(hashOf)
    .join(' '),
);

/** The file still has half of the sketched lines or more. */
export function fitsSketch(file: ProjectFile, sketch: string): boolean {
  const hashes = sketch.split(' ');
  return 2 * hashes.filter((hash) => hashesOf(file).has(hash)).length >= hashes.length;
}
