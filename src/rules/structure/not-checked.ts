import { nameOf } from '../../base/paths.js';
import type { Obstacle } from '../../documents/document.js';
import { resolve } from '../../tree/resolve.js';
import { defineRule } from '../rule.js';
import { files, SKILL_PATH, skill } from '../shared/examples.js';

const HELP: Record<Obstacle['kind'], string> = {
  limit: 'Make it smaller, or add it to "ignore" in the config.',
  unreadable: 'Check its type and permissions, or add it to "ignore" in the config.',
  outside: 'Replace the link with the files themselves, or lint their real location.',
  binary: 'Ship the source instead, or add the file to "ignore" in the config.',
  submodule: 'Fetch it, with "submodules: true" in actions/checkout, or add it to "ignore" in the config.',
  sparse: 'Add its folder to "sparse-checkout" in actions/checkout, or add it to "ignore" in the config.',
  'broken-link': 'Point it at the file, or remove it.',
};

export default defineRule({
  id: 'structure.not-checked',
  severity: 'error',
  docs: {
    summary:
      'A file was not checked: it is unreadable, past a limit, in a submodule that was not fetched, or behind a link that leaves the repository.',
    why: 'A gate must not pass on what it did not see. It is an error for a file that a host loads or runs, and a warning for a bundled file or a compiled program.',
    bad: files({ [SKILL_PATH]: { symlink: '../../../elsewhere/SKILL.md' } }),
    good: skill(),
  },
  project(project, { report }) {
    const { tree, deadLinks } = project;
    const dead = new Set(deadLinks.filter((link) => !link.isText));
    for (const file of project.files.read()) {
      const { obstacle, reach, path } = file;
      if (!obstacle) continue;
      const { kind, reason } = obstacle;
      const isSkill = nameOf(path) === 'SKILL.md' || dead.has(file);
      // structure.discoverable reports a skill that is a link to nothing.
      if (kind === 'broken-link' && isSkill) continue;
      // The files behind a link to a folder are checked where they are.
      if (reach === 'outside' && !isSkill && resolve(tree, path).kind === 'folder') continue;
      // A compiled program cannot be read by anyone, and is shipped on purpose.
      const isUsed = reach === 'loaded' || (reach === 'runs' && kind !== 'binary');
      const certainty = isUsed || isSkill || kind === 'unreadable' ? 'certain' : 'may-be-meant';
      // With the size in it, a file that changed behind the limit is a new finding.
      const identity = kind === 'limit' || kind === 'binary' ? `${kind} ${tree.size(path)}` : kind;
      report({ file, certainty, identity, message: `This file ${reason}, so it was not checked.`, help: HELP[kind] });
    }
    for (const [folder, code] of tree.unreadable) {
      const message = `This folder cannot be read (${code}), so nothing in it was checked.`;
      report({ file: project.files.get(folder), message, help: HELP.unreadable });
    }
  },
});
