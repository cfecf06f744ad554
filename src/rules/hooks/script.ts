import { joinPath } from '../../base/paths.js';
import { quote } from '../../base/words.js';
import type { ConfigSection } from '../../model/discovery/find-setup.js';
import type { Project } from '../../model/project.js';
import { isMissing } from '../../tree/resolve.js';
import { isGenerated } from '../references/moved.js';
import { defineRule, type Problem } from '../rule.js';
import { hook, runs } from '../shared/examples.js';
import { type HookScript, hookCommandsOf } from '../shared/hook-commands.js';
import { SOURCES } from '../shared/sources.js';

const SCRIPT = { 'scripts/greet.sh': 'echo ready\n' };

function faultOf(project: Project, { plugin }: ConfigSection, script: HookScript): Omit<Problem, 'span'> | undefined {
  const { written, anchor, relative, path } = script;
  if (relative.includes('node_modules/') || relative.includes('venv/')) return undefined;
  if (path !== undefined) {
    if (!isMissing(project.tree, path) || isGenerated(project, path)) return undefined;
    // Personal settings sit in the home folder, and run their hooks in whatever project is open.
    const severity = anchor === 'plugin' || relative.startsWith('.claude/') ? 'error' : 'warning';
    return {
      severity,
      message: `The hook runs ${quote(written)}, which does not exist. It fails every time.`,
      help: 'Add the script, or correct the path.',
    };
  }
  if (anchor === 'plugin' && !plugin) {
    return {
      severity: 'warning',
      message: 'CLAUDE_PLUGIN_ROOT is set only for plugins, so this path is wrong here.',
      help: 'Use $CLAUDE_PROJECT_DIR.',
    };
  }
  if (!plugin || anchor || /^[/~$]/.test(written)) return undefined;
  const isBundled = project.files.find(joinPath(plugin.root, relative)) !== undefined;
  if (!isBundled && !written.startsWith('./')) return undefined;
  return {
    severity: isBundled ? 'error' : 'warning',
    message: `${quote(written)} is looked up in the user's project, not in the plugin, so the hook fails${isBundled ? '' : ' wherever it is absent'}.`,
    help: `Write "\${CLAUDE_PLUGIN_ROOT}/${relative}".`,
  };
}

export default defineRule({
  id: 'hooks.script',
  severity: 'error',
  docs: {
    summary: "A hook runs a script that is absent, or names a plugin's script by a relative path.",
    why: "A hook runs in the user's project, so `./` does not mean the plugin.",
    source: SOURCES.hooks,
    bad: hook('Stop', runs('sh ./scripts/greet.sh'), SCRIPT),
    good: hook('Stop', runs('sh "${CLAUDE_PLUGIN_ROOT}/scripts/greet.sh"'), SCRIPT),
  },
  hooks(section, { report, project }) {
    for (const { scripts, span } of hookCommandsOf(section)) {
      for (const script of scripts) {
        const fault = faultOf(project, section, script);
        report(fault && { ...fault, span });
      }
    }
  },
});
