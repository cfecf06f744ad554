import { joinPath, nameOf, parentOf } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import { hasPath } from '../../tree/tree.js';
import { defineRule } from '../rule.js';
import { skill } from '../shared/examples.js';

const BYTECODE = /\.(?:py[co]|class|jsc|luac)$/;
const SOURCES: Record<string, string[]> = {
  pyc: ['py'],
  pyo: ['py'],
  class: ['java', 'kt', 'scala', 'groovy'],
  jsc: ['js', 'ts'],
  luac: ['lua'],
};

export default defineRule({
  id: 'security.bytecode',
  severity: 'warning',
  docs: {
    summary: 'Bytecode is shipped without its source.',
    why: 'It can be imported and run, and nobody can review it.',
    limits:
      'It goes by file names. It cannot tell whether bytecode was made from the source beside it, and does not open archives.',
    bad: skill({}, { 'scripts/collect.pyc': '(bytecode)' }),
    good: skill({}, { 'scripts/collect.py': 'print("ready")\n' }),
  },
  project({ shipped, tree }, { report }) {
    const compiled = shipped.filter(({ path }) => BYTECODE.test(path));
    // Java keeps its classes in a tree of their own.
    const names = new Set(compiled.some(({ path }) => path.endsWith('.class')) ? tree.paths.map(nameOf) : []);
    for (const file of compiled) {
      const { path } = file;
      const extension = path.slice(path.lastIndexOf('.') + 1);
      const stem = nameOf(path).replace(/(?:\.(?:cpython|pypy)[\w.-]{0,60}|\$[\w$]{0,200})?\.\w+$/, '');
      const folder = parentOf(path).replace(/(?:^|\/)__pycache__$/, '');
      const sources = (SOURCES[extension] ?? []).map((each) => `${stem}.${each}`);
      const isThere = (name: string): boolean =>
        extension === 'class' ? names.has(name) : hasPath(tree.paths, joinPath(folder, name));
      if (sources.some(isThere)) continue;
      report({
        file,
        identity: String(tree.size(path)),
        message: `This is bytecode, and its source ${quote(sources[0])} is not there, so nobody can review it.`,
        help: 'Ship the source in its place, or delete it.',
      });
    }
  },
});
