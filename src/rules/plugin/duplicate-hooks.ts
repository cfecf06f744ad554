import { joinPath } from '../../base/paths.js';
import { pathsAt, wholeFile } from '../../model/plugin.js';
import { defineRule } from '../rule.js';
import { json, plugin } from '../shared/examples.js';
import { SOURCES } from '../shared/sources.js';

const HOOKS = { 'hooks/hooks.json': json({ hooks: {} }) };

export default defineRule({
  id: 'plugin.duplicate-hooks',
  severity: 'warning',
  docs: {
    summary: 'A manifest declares `hooks/hooks.json`, which is loaded anyway.',
    why: 'Current Claude Code registers the hooks once, but older releases report a load error.',
    source: SOURCES.plugins,
    bad: plugin({ hooks: './hooks/hooks.json' }, HOOKS),
    good: plugin({}, HOOKS),
  },
  manifest({ file, format }, { report }) {
    for (const section of format === 'claude' ? wholeFile(file) : []) {
      for (const { path } of pathsAt(section, 'hooks').filter(({ text }) => joinPath(text) === 'hooks/hooks.json')) {
        const message = 'hooks/hooks.json is loaded by default. Older releases of Claude Code fail on seeing it twice.';
        report({ span: section.data.spanOf(...path), message, help: 'Remove it from the manifest.' });
      }
    }
  },
});
