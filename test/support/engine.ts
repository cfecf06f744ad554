import { loadConfig } from '../../src/config/load.js';
import { redactorFor, toFindings } from '../../src/engine/finding.js';
import { discover } from '../../src/model/discover.js';
import { lintProject } from '../../src/run/lint-project.js';
import { memoryTree } from '../../src/tree/memory.js';

export const ruleWith = (more) => ({ id: 'team.check', severity: 'warning', docs: { summary: 'Checks.' }, ...more });

/** A rule that reports each word that starts with a marker, with the word as its message. */
export const wordRule = (id, marker, more) =>
  ruleWith({
    id,
    file(file, { report }) {
      for (const { 0: word, index } of file.text.matchAll(new RegExp(`\\b${marker}\\w*`, 'g')))
        report({ message: word, span: { start: index, end: index + word.length } });
    },
    ...more,
  });

export function configIn(tree, request) {
  const path = tree.paths.find((each) => /(?:^|\/)\.skillgate\.(?:yml|json)$/.test(each));
  return loadConfig(tree, { file: path && { tree, path }, ...request });
}

/** Lints files in memory with some custom rules, `suppression.unused`, and the built-in rules named in `also`. */
export function lintWith(customRules, files, { also = [], named = [''], presets } = {}) {
  const tree = memoryTree(files);
  const config = configIn(tree, { customRules, presets });
  const project = discover(tree, { hosts: config.hosts, named });
  const ids = ['suppression.unused', ...also];
  const rules = config.rules.filter((rule) => customRules.includes(rule) || ids.includes(rule.id));
  const result = lintProject({ project, named, neighbours: [], today: '2026-06-01' }, { config }, rules);
  const redactor = redactorFor([project], result.all);
  const findings = toFindings(result.problems, redactor, (file) => ({ file, pathInRepository: file }));
  return { ...result, findings, redactor, messages: findings.map(({ message }) => message) };
}
