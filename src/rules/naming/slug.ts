export const VALID_NAME = /^(?=.{1,64}$)[a-z\d]+(?:-[a-z\d]+)*$/;

/** The nearest valid name, or an empty string when nothing of it is left. */
export function slugOf(name: string): string {
  const words = name
    .slice(0, 500)
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .toLowerCase()
    .split(/[^a-z\d]+/);
  return words.filter(Boolean).join('-').slice(0, 64).replace(/-$/, '');
}

/** A valid name as a YAML value. Some would otherwise be read as a number, a date or a boolean. */
export function nameAsYaml(name: string): string {
  return /^(?:\d|(?:true|false|null)$)/.test(name) ? `"${name}"` : name;
}
