import { nearMiss } from '../../base/suggest.js';
import { watch } from '../../base/text-index.js';
import { hasStance } from '../../model/stance.js';
import type { Component, ProjectFile } from '../../model/types.js';
import type { Problem } from '../rule.js';
import { replacement } from '../shared/fields.js';
import { hitsNear } from '../shared/prose.js';

const PREFIX = watch(['CLAUDE_']);
const VARIABLE = /(?:\$\{\{ ?|\{\{ ?|\$[{(]?|\{)(CLAUDE_[A-Z_]{3,30})(?: ?\}\}|[})])?(?="?\/)/gi;
const REPLACED = ['CLAUDE_SKILL_DIR', 'CLAUDE_PLUGIN_ROOT', 'CLAUDE_PLUGIN_DATA', 'CLAUDE_PROJECT_DIR'];
const OTHER_WORD =
  /^CLAUDE_(?:CODE_)?(SKILL|PLUGIN|PROJECT)S?(?:_(?:ROOT|BASE))?_(?:DIR|DIRECTORY|ROOT|PATH|FOLDER|HOME)$/;

function meantBy(written: string, name: string): string | undefined {
  // The right name between the wrong brackets.
  if (REPLACED.includes(name)) return /^\$\{?\w/.test(written) ? undefined : name;
  const subject = OTHER_WORD.exec(name)?.[1];
  return subject ? REPLACED.find((each) => each.includes(subject)) : nearMiss(name, REPLACED);
}

/** Variables that look like a folder variable of Claude Code, and that the file does not set itself. */
export function* nearMissesIn(
  file: ProjectFile,
  { plugin, kind }: Partial<Pick<Component, 'plugin' | 'kind'>>,
): Generator<Problem> {
  const isOwn = new Map<string, boolean>();
  for (const { match, span } of hitsNear(file, PREFIX, VARIABLE)) {
    const [written, name = ''] = match;
    const found = meantBy(written, name);
    if (!found || hasStance(file, span.start, ['example', 'warning'])) continue;
    // Each name costs a search of the file, and real files have one or two.
    if (!isOwn.has(name) && isOwn.size < 20) isOwn.set(name, new RegExp(`${name}(?:=|":|:[-=])`).test(file.text));
    if (name !== found && isOwn.get(name) !== false) continue;
    const isUsable = found.includes('SKILL') ? kind === 'skill' : !found.includes('PLUGIN') || plugin !== undefined;
    const better = `\${${found}}`;
    yield {
      span,
      // CLAUDE_SKILLS_DIR and the like may be the user's own name for the folder of all skills.
      certainty: /^CLAUDE_(?:SKILL|PLUGIN|PROJECT)S_(?:DIR|PATH|HOME)/.test(name) ? 'possible' : 'likely',
      message: `Claude Code never replaces ${written}, so the path is wrong.`,
      help: isUsable
        ? `Did you mean ${better}?`
        : `Write a path from ${plugin ? '${CLAUDE_PLUGIN_ROOT}' : '${CLAUDE_PROJECT_DIR}'}.`,
      fix: isUsable ? replacement(`Write ${better}`, span, better, false) : undefined,
    };
  }
}
