// Lints a change in memory, as a pull request's run does.
import { BASELINE_NAME, formatBaseline, readBaseline } from '../../src/changes/baseline.js';
import { compareFiles } from '../../src/changes/files.js';
import { toRecorded } from '../../src/changes/recorded.js';
import { summariseChange } from '../../src/changes/summary.js';
import { loadConfig } from '../../src/config/load.js';
import { discover } from '../../src/model/discover.js';
import { applyBaseGate } from '../../src/run/base-gate.js';
import { lintProject } from '../../src/run/lint-project.js';
import { memoryTree } from '../../src/tree/memory.js';

function gateOf(tree, customRules) {
  const own = (path) => (tree.paths.includes(path) ? { tree, path } : undefined);
  const config = loadConfig(tree, { file: own('.skillgate.yml'), customRules });
  return { config, baseline: own(BASELINE_NAME) && readBaseline(own(BASELINE_NAME)) };
}

/** The files after an edit, in which null deletes a file or a folder. */
export function edited(files, edit) {
  const isDeleted = (path) => Object.keys(edit).some((key) => edit[key] === null && `${path}/`.startsWith(`${key}/`));
  return Object.fromEntries(Object.entries({ ...files, ...edit }).filter(([path]) => !isDeleted(path)));
}

export function lintAlone(files) {
  const tree = memoryTree(files);
  const gate = gateOf(tree);
  const project = discover(tree, { hosts: gate.config.hosts });
  return lintProject({ project, named: [''], neighbours: [], today: '2026-06-01' }, gate, gate.config.rules);
}

export const baselineOf = (files) => ({ [BASELINE_NAME]: formatBaseline(lintAlone(files).problems.map(toRecorded)) });

export function lintChange(files, edit, { onlyNew = true, named = [''], rules } = {}) {
  const [before, after] = [memoryTree(files), memoryTree(edited(files, edit))];
  const gates = { base: gateOf(before, rules), head: gateOf(after, rules) };
  const inputUnder = ({ config: { hosts } }) => {
    const [earlier, project] = [discover(before, { hosts }), discover(after, { hosts })];
    const base = { project: earlier, files: compareFiles(earlier, project), onlyNew };
    return { project, base, named, neighbours: [], today: '2026-06-01' };
  };
  const input = inputUnder(gates.head);
  const result = applyBaseGate(lintProject(input, gates.head, gates.head.config.rules), gates, inputUnder);
  if (result.crashes.length > 0) throw new Error(result.crashes.join('\n'));
  const summarise = (problems = result.problems) =>
    summariseChange(input.base.project, input.project, input.base.files, () => true, problems);
  return { ...result, summarise };
}

/** Errors and warnings, as "level rule file". */
export const serious = ({ problems }) =>
  problems
    .filter(({ severity }) => severity !== 'info')
    .map(({ severity, rule, file }) => `${severity} ${rule.id} ${file.path}`)
    .sort();
