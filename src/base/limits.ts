import { runInNewContext } from 'node:vm';

export const LIMITS = {
  fileBytes: 5 * 1024 * 1024,
  frontmatterBytes: 256 * 1024,
  yamlAliases: 100,
  nesting: 100,
  shellNesting: 40,
  shellCharacters: 500_000,
  findingsPerRuleAndFile: 1000,
  patternMilliseconds: 2000,
} as const;

/** Runs a pattern that came from a config file, which a pull request can edit to backtrack for ever. */
export function withinTimeLimit<T>(work: () => T): T {
  try {
    return runInNewContext('work()', { work }, { timeout: LIMITS.patternMilliseconds }) as T;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code !== 'ERR_SCRIPT_EXECUTION_TIMEOUT') throw error;
    throw new Error(`a pattern in the config ran for over ${LIMITS.patternMilliseconds} ms; simplify it`);
  }
}
