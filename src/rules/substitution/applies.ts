import { hasGuessedTargets, isSkill } from '../../model/component.js';
import type { Component } from '../../model/types.js';

/** Claude Code rewrites the body of skills and commands before the model sees it. */
export function isSubstituted(component: Component): boolean {
  const { kind, targets, file } = component;
  // A folder such as .kiro/skills is for a host that was not measured.
  const isUnsearched = isSkill(component) && component.places.every(({ isCatalogue }) => isCatalogue);
  if ((hasGuessedTargets(component) || isUnsearched) && /(?:^|\/)\.[^/]+\/skills\//.test(file.path)) return false;
  return (kind === 'skill' || kind === 'command') && targets.includes('claude-code') && file.isText;
}
