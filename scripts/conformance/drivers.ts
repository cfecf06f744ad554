import { stripVTControlCharacters } from 'node:util';
import type { Sandbox } from './sandbox.js';

/** A skill as a host lists it. Hosts that print no path are matched by name. */
export interface Listed {
  description: string;
  path?: string;
  names?: string[];
}

export interface Driver {
  host: string;
  npmPackage: string;
  skillsFolder: string;
  /** How many skills one run may hold. */
  batchSize: number;
  /** The host lists the whole description here, and cuts it only in the model's prompt. */
  unobservableOver?: number;
  /** Frontmatter that keeps a skill out of this listing although it loads. */
  hides?: RegExp;
  list(sandbox: Sandbox): Promise<Listed[]>;
}

export function replyWith<T>(output: string, marker: string): T {
  const line = output.split('\n').find((candidate) => candidate.includes(marker));
  if (!line) throw new Error(`The host gave no reply that holds ${marker}.`);
  return JSON.parse(line) as T;
}

export const CLAUDE_ARGUMENTS = ['-p', '--input-format', 'stream-json', '--output-format', 'stream-json', '--verbose'];

interface ClaudeCommand {
  name: string;
  description: string;
  aliases?: string[];
  builtin?: boolean;
}

const claudeCode: Driver = {
  host: 'claude-code',
  npmPackage: '@anthropic-ai/claude-code',
  skillsFolder: '.claude/skills',
  batchSize: 500,
  unobservableOver: 1536,
  hides: /^(?:paths:|user-invocable:(?! true))/m,
  async list(sandbox: Sandbox): Promise<Listed[]> {
    const lines = [{ type: 'control_request', request_id: '1', request: { subtype: 'initialize' } }];
    const output = await sandbox.run('claude', CLAUDE_ARGUMENTS, { lines, until: 'control_response' });
    const reply = replyWith<{ response: { response: { commands: ClaudeCommand[] } } }>(output, 'control_response');
    return reply.response.response.commands
      .filter((command) => !command.builtin)
      .map(({ name, aliases = [], description }) => ({
        names: [name, ...aliases],
        description: description.replace(/ \(project\)$/, ''),
      }));
  },
};

const codex: Driver = {
  host: 'codex',
  npmPackage: '@openai/codex',
  skillsFolder: '.agents/skills',
  batchSize: 500,
  async list(sandbox: Sandbox): Promise<Listed[]> {
    const lines = [
      { id: 1, method: 'initialize', params: { clientInfo: { name: 'conformance', version: '1' } } },
      { method: 'initialized' },
      { id: 2, method: 'skills/list', params: { cwds: [sandbox.project] } },
    ];
    const output = await sandbox.run('codex', ['app-server'], { lines, until: '{"id":2,' });
    return replyWith<{ result: { data: { skills: Listed[] }[] } }>(output, '{"id":2,').result.data.flatMap(
      (folder) => folder.skills,
    );
  },
};

const gemini: Driver = {
  host: 'gemini',
  npmPackage: '@google/gemini-cli',
  skillsFolder: '.agents/skills',
  batchSize: 500,
  async list(sandbox: Sandbox): Promise<Listed[]> {
    sandbox.writeAtHome('.gemini/trustedFolders.json', JSON.stringify({ [sandbox.project]: 'TRUST_FOLDER' }));
    const output = await sandbox.run('gemini', ['skills', 'list']);
    const entries = output.matchAll(/^ {2}Description: ([\s\S]*?)\n {2}Location: +(.*)$/gm);
    return [...entries].map(([, description = '', path]) => ({ description, path }));
  },
};

const opencode: Driver = {
  host: 'opencode',
  npmPackage: 'opencode-ai',
  skillsFolder: '.agents/skills',
  batchSize: 500,
  async list(sandbox: Sandbox): Promise<Listed[]> {
    const output = await sandbox.run('opencode', ['debug', 'skill']);
    const skills = JSON.parse(output) as { description?: string; location: string }[];
    return skills.map(({ description = '', location }) => ({ description, path: location }));
  },
};

const copilot: Driver = {
  host: 'copilot',
  npmPackage: '@github/copilot',
  skillsFolder: '.agents/skills',
  batchSize: 500,
  async list(sandbox: Sandbox): Promise<Listed[]> {
    const skills = JSON.parse(await sandbox.run('copilot', ['skill', 'list', '--json'])) as Listed[];
    return skills.map(({ description = '', path }) => ({ description, path: `${path}/SKILL.md` }));
  },
};

const skillsCli: Driver = {
  host: 'skills-cli',
  npmPackage: 'skills',
  skillsFolder: 'skills',
  batchSize: 1,
  async list(sandbox: Sandbox): Promise<Listed[]> {
    const output = stripVTControlCharacters(await sandbox.run('skills', ['add', './', '--list']));
    const entries = output.matchAll(/^│ {4}(\S.*)\n│\n│ {6}(.*)$/gm);
    return [...entries].map(([, name = '', description = '']) => ({ names: [name], description }));
  },
};

export const DRIVERS: Driver[] = [claudeCode, codex, gemini, opencode, copilot, skillsCli];
