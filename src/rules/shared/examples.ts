import type { MemoryFiles } from '../../tree/memory.js';
import type { Example } from '../rule.js';

// Builders for the examples that each rule carries as its documentation.

export const DESCRIPTION = 'Drafts release notes from merged pull requests. Use when the user asks for a changelog.';
export const SKILL_FOLDER = 'skills/release-notes';
export const SKILL_PATH = `${SKILL_FOLDER}/SKILL.md`;

export interface SkillParts {
  name?: string;
  description?: string;
  /** More frontmatter lines. */
  fields?: string;
  body?: string;
}

export function skillText(parts: SkillParts = {}): string {
  const { name = 'release-notes', description = DESCRIPTION, fields, body = 'List the merged pull requests.' } = parts;
  return `---\nname: ${name}\ndescription: ${description}\n${fields ? `${fields}\n` : ''}---\n\n${body}\n`;
}

/** One skill, with the files that it bundles. */
export function skill(parts: SkillParts = {}, bundled: MemoryFiles = {}): Example {
  const folder = `skills/${parts.name ?? 'release-notes'}`;
  const others = Object.entries(bundled).map(([path, file]) => [`${folder}/${path}`, file]);
  return { files: { [`${folder}/SKILL.md`]: skillText(parts), ...Object.fromEntries(others) } };
}

export const body = (text: string, bundled?: MemoryFiles): Example => skill({ body: text }, bundled);

export const fields = (text: string): Example => skill({ fields: text });

export const described = (description: string): Example => skill({ description });

export const files = (content: MemoryFiles): Example => ({ files: content });

export const json = (value: unknown): string => `${JSON.stringify(value, null, 2)}\n`;

/** A plugin with these manifest fields and files. */
export function plugin(manifest: object, others: MemoryFiles = {}): Example {
  return { files: { '.claude-plugin/plugin.json': json({ name: 'release-kit', ...manifest }), ...others } };
}

/** A plugin with one hook group under an event. */
export function hook(event: string, group: object, others: MemoryFiles = {}): Example {
  return plugin({}, { 'hooks/hooks.json': json({ hooks: { [event]: [group] } }), ...others });
}

export const runs = (command: string, more: object = {}): object => ({
  hooks: [{ type: 'command', command, ...more }],
});

/** A marketplace with one plugin. */
export function marketplace(entry: object, top: object = {}, others: MemoryFiles = {}): Example {
  const plugins = [{ name: 'release-kit', source: './release-kit', ...entry }];
  return {
    files: {
      '.claude-plugin/marketplace.json': json({ name: 'team-tools', owner: { name: 'Example Team' }, plugins, ...top }),
      'release-kit/.claude-plugin/plugin.json': json({ name: 'release-kit', version: '1.0.0' }),
      ...others,
    },
  };
}

export const mcp = (server: object): Example => files({ '.mcp.json': json({ mcpServers: { notes: server } }) });

export const settings = (value: object): Example => files({ '.claude/settings.json': json(value) });

export function agentText(more = ''): string {
  return `---\nname: reviewer\ndescription: Reviews draft release notes.\n${more ? `${more}\n` : ''}---\n\nRead the draft.\n`;
}

export const agent = (more: string): Example => files({ '.claude/agents/reviewer.md': agentText(more) });

export const withOptions = (example: Example, options: object): Example => ({ ...example, options });
