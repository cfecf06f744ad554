import { oncePer } from '../base/lazy.js';
import { type Span, spanOfMatch } from '../base/span.js';
import type { Component } from './types.js';

export interface LoadTimeCommand {
  text: string;
  span: Span;
}

const INLINE_OR_FENCED = /(?<!\S)!`([^`\n]+)`|^```![ \t]*\n([\s\S]+?)```/gm;

/** The shell commands that Claude Code runs when it loads a skill or command. Code fences do not hide them. */
export const loadTimeCommandsOf = oncePer(({ kind, file }: Component): LoadTimeCommand[] => {
  const runs = (kind === 'skill' || kind === 'command') && (file.text.includes('!`') || file.text.includes('```!'));
  if (!runs) return [];
  const { body, start } = file.markdown;
  return [...body.matchAll(INLINE_OR_FENCED)].map((match) => ({
    text: (match[1] ?? match[2] ?? '').trim(),
    span: spanOfMatch(match, start),
  }));
});
