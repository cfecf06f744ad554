import { type HostVerdict, verdictOf } from '../hosts/effects.js';
import type { HostId } from '../hosts/host.js';
import { MEASURED_HOSTS } from '../hosts/index.js';
import { type Tokens, tokensOf } from '../model/tokens.js';
import type { Skill } from '../model/types.js';
import type { Redactor } from '../parse/secrets/redact.js';

export interface SkillReport {
  file: string;
  name: string;
  description?: string;
  tokens: Tokens;
  /** Empty when the file could not be read, which `unchecked` then explains. */
  hosts: Partial<Record<HostId, HostVerdict>>;
  unchecked?: string;
}

/** Every host loads it as it was meant. */
export function isAllGreen(skill: Skill): boolean {
  return (
    skill.file.isText &&
    MEASURED_HOSTS.every((host) => verdictOf(skill.effectsIn(host)).verdict === 'loads') &&
    !skill.file.obstacle
  );
}

export function reportSkill(skill: Skill, file: string, redactor: Redactor, hosts = MEASURED_HOSTS): SkillReport {
  const { name, description } = skill;
  const unchecked = skill.file.obstacle && `the file ${skill.file.obstacle.reason}`;
  const verdicts = unchecked ? [] : hosts.map((host) => [host, verdictOf(skill.effectsIn(host))]);
  return {
    file,
    name: redactor.redact(name, skill.file.path),
    description: description && redactor.redact(description, skill.file.path),
    tokens: tokensOf(skill),
    hosts: Object.fromEntries(verdicts),
    unchecked,
  };
}
