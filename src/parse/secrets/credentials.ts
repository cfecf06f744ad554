import { isPlaceholder } from './randomness.js';

const CREDENTIAL_NAME = /(?:authorization|token|secret|passw(?:or)?d|api[-_]?key)$/i;
const JSON_MEMBER = /"([\w.-]{1,100})"\s{0,9}:\s{0,9}"((?:[^"\\\n]|\\.){1,2000})"/g;

/** Whether a setting holds a credential itself, however weak, rather than a variable or a placeholder. */
export function isLiteralCredential(name: string, value: string): boolean {
  return CREDENTIAL_NAME.test(name) && value.length >= 8 && !/[$<{]/.test(value) && !isPlaceholder(value);
}

/** The literal credentials in JSON text, as they are written. The text need not be valid. */
export function literalCredentialsIn(json: string): string[] {
  return [...json.matchAll(JSON_MEMBER)].flatMap(([, name = '', value = '']) =>
    isLiteralCredential(name, value) ? value : [],
  );
}
