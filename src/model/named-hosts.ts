import { oncePer } from '../base/lazy.js';
import type { HostId } from '../hosts/host.js';
import type { Project } from './project.js';

const NAMES: Partial<Record<HostId, RegExp>> = {
  'claude-code': /\bclaude\b/i,
  codex: /\bcodex\b/i,
  gemini: /\bgemini\b/i,
  opencode: /\bopencode\b/i,
  copilot: /\bcopilot\b/i,
  cursor: /\bcursor\b/i,
};

const hostsNamedIn = oncePer(({ files }: Project): string[] => {
  const pages = ['README.md', 'AGENTS.md', 'CONTRIBUTING.md'].flatMap((path) => files.find(path) ?? []);
  return Object.entries(NAMES).flatMap(([host, name]) => (pages.some(({ text }) => name.test(text)) ? host : []));
});

/** The repository's own pages say which hosts it is for, and this one is not among them. */
export function leavesOutHost(project: Project, host: HostId): boolean {
  const named = hostsNamedIn(project);
  return host in NAMES && named.length > 0 && !named.includes(host);
}
