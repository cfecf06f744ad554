import { claudeApi } from './data/claude-api.js';
import { claudeCode } from './data/claude-code.js';
import { codex } from './data/codex.js';
import { copilot } from './data/copilot.js';
import { gemini } from './data/gemini.js';
import { opencode } from './data/opencode.js';
import { skillsCli } from './data/skills-cli.js';
import type { Host, HostId } from './host.js';

export const HOSTS: Readonly<Record<HostId, Host>> = {
  'claude-code': claudeCode,
  codex,
  gemini,
  opencode,
  copilot,
  'skills-cli': skillsCli,
  'claude-api': claudeApi,
};

export const HOST_IDS: readonly HostId[] = Object.keys(HOSTS) as HostId[];

/** The hosts that count unless the user names others. */
export const MEASURED_HOSTS: readonly HostId[] = HOST_IDS.filter((id) => id !== 'claude-api');
