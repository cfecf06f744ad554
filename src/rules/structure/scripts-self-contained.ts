import { nameOf, relativePath } from '../../base/paths.js';
import { defineRule } from '../rule.js';
import { skill } from '../shared/examples.js';

export default defineRule({
  id: 'structure.scripts-self-contained',
  severity: 'info',
  options: { files: ['requirements.txt', 'package.json', 'Gemfile', 'go.mod', 'deno.json'] },
  docs: {
    summary: 'Scripts depend on an install step.',
    why: 'No host runs one when it installs a skill.',
    bad: skill({}, { 'scripts/requirements.txt': 'requests\n' }),
    good: skill({}, { 'scripts/fetch.py': '# /// script\n# dependencies = ["requests"]\n# ///\n' }),
  },
  skill({ bundled, folder }, { report, options }) {
    for (const file of bundled) {
      if (!options.files.includes(nameOf(file.path)) || !relativePath(folder, file.path).startsWith('scripts/'))
        continue;
      const message = `${nameOf(file.path)} means that the scripts need an install step, which no host runs.`;
      report({ file, message, help: 'Declare the dependencies inside the script, or tell the agent to install them.' });
    }
  },
});
