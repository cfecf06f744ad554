import type { Component } from '../../model/types.js';

/** Claude Code rewrites the body of skills and commands before the model sees it. */
export function isSubstituted({ kind, targets, file }: Component): boolean {
  return (kind === 'skill' || kind === 'command') && targets.includes('claude-code') && file.isText;
}
