import type { Data } from '../../parse/data.js';

/** Anthropic may use the names that it reserves. Only the stated owner tells, since linting uses no network. */
export function isByAnthropic(data: Data | undefined, key: 'owner' | 'author'): boolean {
  return /^anthropic\b/i.test(data?.text(key, 'name') ?? '') || /@anthropic\.com$/.test(data?.text(key, 'email') ?? '');
}
