import { quote } from '../../base/words.js';
import { hookCommandsOf } from '../../model/commands.js';
import type { ConfigSection } from '../../model/discovery/find-setup.js';
import { isForClaude } from '../../model/hooks.js';
import type { Project } from '../../model/project.js';
import { isGenerated } from '../../model/references/generated.js';
import type { Origin } from '../../model/references/origin.js';
import type { Reference } from '../../model/references/reference.js';
import { resolveReference } from '../../model/references/resolve.js';
import type { Reading } from '../../model/types.js';
import { defineRule, type Problem } from '../rule.js';
import { hook, runs } from '../shared/examples.js';
import { type Check, type CheckContext, type Flaw, reportFlaws } from '../shared/flaws.js';
import { SOURCES } from '../shared/sources.js';
import { listsSources, liveHandlersOf } from './contract.js';

const SCRIPT = { 'scripts/greet.sh': 'echo ready\n' };

function faultOf(
  { files }: Project,
  section: ConfigSection,
  origin: Origin,
  script: Reference,
): Omit<Problem, 'span'> | undefined {
  const { written, anchor, target } = script;
  if (target.includes('node_modules/') || target.includes('venv/') || anchor === 'skill') return undefined;
  const { status, expected = '', base } = resolveReference(files, script, origin);
  if (status === 'missing' && (anchor || !origin.file.component)) {
    if (isGenerated(files, expected)) return undefined;
    return {
      // Personal settings sit in the home folder, and run their hooks in whatever project is open.
      certainty: anchor === 'plugin' || target.startsWith('.claude/') ? 'certain' : 'likely',
      message: `The hook runs ${quote(written)}, which does not exist. It fails every time.`,
      help: 'Add the script, or correct the path.',
    };
  }
  // Where other hosts start a hook was not measured.
  if (!isForClaude(section)) return undefined;
  if (anchor === 'plugin' && origin.plugin === undefined) {
    return {
      // A skill that no host loads in place may be built into a plugin.
      certainty: origin.project === undefined ? 'possible' : 'likely',
      message: 'CLAUDE_PLUGIN_ROOT is set only for plugins, so this path is wrong here.',
      help: 'Use $CLAUDE_PROJECT_DIR.',
    };
  }
  if (origin.plugin === undefined || anchor || /^[/~$]/.test(target)) return undefined;
  const isBundled = status === 'file' && base === 'plugin';
  if (!isBundled && !written.startsWith('./')) return undefined;
  return {
    certainty: isBundled ? 'certain' : 'likely',
    message: `${quote(written)} is looked up in the user's project, not in the plugin, so the hook fails${isBundled ? '' : ' wherever it is absent'}.`,
    help: `Write "\${CLAUDE_PLUGIN_ROOT}/${target}".`,
  };
}

/** A plugin's hook that finds its folder through another host's variable. */
function* variableFlaws(reading: Reading, { known }: CheckContext): Generator<Flaw> {
  const variables = reading.format.hooks?.rootVariables ?? [];
  if (!reading.plugin) return;
  for (const { section, event, fields, path, matcherPath } of liveHandlersOf(reading, known)) {
    const command = typeof fields.command === 'string' ? fields.command : '';
    const used = /\$\{?(\w{0,20}PLUGIN_ROOT)\b(?!:?-)/.exec(command)?.[1];
    if (!used || variables.some((variable) => command.includes(variable))) continue;
    yield {
      words: ['root-variable', listsSources(event, section.data.text(...matcherPath) ?? '') && 'several-sources'],
      span: section.data.spanOf(...path, 'command'),
      cause: `The hook uses ${used}.`,
      help: `Write "\${${variables[0]}}".`,
      isChoice: true,
    };
  }
}

const checks: Check[] = [{ roles: ['hooks'], find: variableFlaws }];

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
    for (const { references, origin, span } of hookCommandsOf(section)) {
      for (const script of references.filter(({ kind, isOptional }) => kind === 'command' && !isOptional)) {
        const fault = faultOf(project, section, origin, script);
        report(fault && { ...fault, span });
      }
    }
  },
  project(_, context) {
    reportFlaws(context, checks);
  },
});
