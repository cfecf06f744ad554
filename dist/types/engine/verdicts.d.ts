import { type HostVerdict } from '../hosts/effects.js';
import type { HostId } from '../hosts/host.js';
import { type Tokens } from '../model/tokens.js';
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
export declare function isAllGreen(skill: Skill): boolean;
export declare function reportSkill(skill: Skill, file: string, redactor: Redactor, hosts?: readonly HostId[]): SkillReport;
