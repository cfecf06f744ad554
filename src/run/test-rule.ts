import { deepStrictEqual, ok } from 'node:assert';
import { unique } from '../base/collections.js';
import type { Severity } from '../base/severity.js';
import type { Span } from '../base/span.js';
import { plural, sentences } from '../base/words.js';
import { compareFiles } from '../changes/files.js';
import { loadConfig } from '../config/load.js';
import { settleFixes } from '../engine/fix.js';
import type { GradedProblem } from '../engine/problem.js';
import type { HostId } from '../hosts/host.js';
import { discover } from '../model/discover.js';
import { PRESETS } from '../presets/index.js';
import { BUILT_IN_RULES } from '../rules/index.js';
import type { Example, Rule } from '../rules/rule.js';
import { type MemoryFile, memoryTree, overlayTree } from '../tree/memory.js';
import type { Tree } from '../tree/tree.js';
import { lintProject } from './lint-project.js';

/**
 * Files in which each expected finding is marked «like this». An empty «» at the very start of a file stands for a
 * finding about the whole file. A case without marks expects none.
 */
export interface RuleCase extends Example {
  hosts?: HostId[];
  /** The number of findings. Without it, a mark may stand for several findings with different messages. */
  count?: number;
  /** The level of every finding. */
  severity?: Severity;
  /** Text that the message or the help of each finding holds. */
  message?: string;
  /** Text that some file holds after the fixes. They must also leave nothing to fix. */
  fixed?: string;
  /** The fix is one that only `--fix-unsafe` applies. */
  unsafe?: boolean;
}

const describePlace = (path: string, { start, end }: Span, text: string): string =>
  `${path} ${start}-${end} ${text.slice(start, end)}`;

function readMarks(path: string, file: MemoryFile): { file: MemoryFile; places: string[] } {
  if (typeof file !== 'string') return { file, places: [] };
  const plain = (text: string): string => text.replace(/[«»]/g, '').replace(/^\uFEFF|\r(?=\n)/g, '');
  const places = [...file.matchAll(/«([^»]*)»/g)].map(({ 0: marked, index }) => {
    const start = plain(file.slice(0, index)).length;
    return describePlace(path, { start, end: plain(file.slice(0, index + marked.length)).length }, plain(file));
  });
  return { file: file.replace(/[«»]/g, ''), places };
}

/** skillgate's own rules give one finding for one cause, so each of their marks stands for exactly one. */
const isOwnRule = (rule: Rule): boolean =>
  BUILT_IN_RULES.includes(rule) || PRESETS.some(({ ownRules }) => ownRules?.includes(rule));

/** One rule's problems in some files. */
export function problemsOf(rule: Rule, tree: Tree, { options, hosts, base }: RuleCase): GradedProblem[] {
  const config = loadConfig(tree, { hosts, customRules: [rule] });
  config.layers.push({ source: 'test', rules: { [rule.id]: { ...options } } });
  const project = discover(tree, { hosts });
  const input = { project, named: [''], neighbours: [], today: new Date().toISOString().slice(0, 10) };
  const before = base && discover(memoryTree(base), { hosts });
  const earlier = before && { project: before, files: compareFiles(before, project), onlyNew: false };
  const rules = rule.id === 'suppression.unused' ? config.rules : [rule];
  const { problems, crashes } = lintProject({ ...input, base: earlier }, { config }, rules);
  deepStrictEqual(crashes, []);
  return problems.filter((problem) => problem.rule.id === rule.id);
}

/** Runs a rule on files in memory, and throws unless it reports exactly the marked places. Works in any test runner. */
export function testRule(rule: Rule, testCase: RuleCase): void {
  const marked = Object.entries(testCase.files).map(([path, file]) => ({ path, ...readMarks(path, file) }));
  const tree = memoryTree(Object.fromEntries(marked.map(({ path, file }) => [path, file])));
  const problems = problemsOf(rule, tree, testCase);
  const found = problems.map(({ file, span = { start: 0, end: 0 } }) => describePlace(file.path, span, file.text));
  deepStrictEqual(unique(found).sort(), marked.flatMap(({ places }) => places).sort());
  const count = testCase.count ?? (isOwnRule(rule) ? unique(found).length : found.length);
  const messages = problems.map(({ message }) => `\n  ${message}`).join('');
  ok(found.length === count, `Expected ${plural(count, 'finding')}, and got ${found.length}:${messages}`);
  for (const { severity, message, help, isRepeated } of problems) {
    ok(!isRepeated, `"${message}" is reported more than once at one place.`);
    deepStrictEqual(severity, testCase.severity ?? severity);
    const said = sentences(message, help);
    ok(said.includes(testCase.message ?? ''), `"${said}" does not hold "${testCase.message}"`);
  }
  if (testCase.fixed === undefined) return;
  const fix = (from: Tree, unsafe: boolean): ReturnType<typeof settleFixes> =>
    settleFixes(from, (current) => problemsOf(rule, current, testCase), unsafe);
  if (testCase.unsafe) deepStrictEqual([...fix(tree, false).keys()], [], 'The fix is marked as safe.');
  const replaced = fix(tree, testCase.unsafe === true);
  const texts = [...replaced.values()].map(({ bytes }) => bytes.toString());
  ok(
    texts.some((text) => text.includes(testCase.fixed ?? '')),
    `No fixed file holds "${testCase.fixed}": ${JSON.stringify(texts)}`,
  );
  deepStrictEqual(
    [...fix(overlayTree(tree, replaced), testCase.unsafe === true).keys()],
    [],
    'The fix does not settle.',
  );
}
