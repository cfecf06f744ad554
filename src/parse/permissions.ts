export interface PermissionRule {
  text: string;
  tool: string;
  specifier?: string;
  /** Its parentheses do not pair up. */
  unbalanced: boolean;
}

export function parsePermission(text: string): PermissionRule {
  const open = text.indexOf('(');
  if (open < 0) return { text, tool: text, unbalanced: text.includes(')') };
  const closed = text.endsWith(')');
  return {
    text,
    tool: text.slice(0, open),
    specifier: text.slice(open + 1, closed ? -1 : undefined),
    unbalanced: !closed,
  };
}

/** Splits at commas and spaces outside of parentheses, as Claude Code does. */
function splitRules(text: string): string[] {
  const rules = [''];
  let depth = 0;
  for (const character of text) {
    if (character === '(') depth++;
    else if (character === ')') depth = Math.max(0, depth - 1);
    if (depth === 0 && /[\s,]/.test(character)) rules.push('');
    else rules[rules.length - 1] += character;
  }
  return rules.filter(Boolean);
}

/** The rules of a frontmatter field such as `allowed-tools`, which is a string or a list. */
export function parsePermissionList(value: unknown): PermissionRule[] {
  const items = (Array.isArray(value) ? value : [value]).filter((item) => typeof item === 'string');
  return items.flatMap(splitRules).map(parsePermission);
}

/** Whether a `Bash(...)` rule allows a command. A final `:*` or ` *` also matches no arguments. */
export function allowsCommand({ tool, specifier }: PermissionRule, command: string): boolean {
  if (tool !== 'Bash') return false;
  if (specifier === undefined) return true;
  const pattern = specifier.replace(/:\*$/, ' *');
  if (pattern.endsWith(' *') && command === pattern.slice(0, -2)) return true;
  const [first = '', ...rest] = pattern.split('*');
  const last = rest.pop();
  if (last === undefined) return command === first;
  let index = command.startsWith(first) ? first.length : -1;
  for (const piece of rest)
    index = index < 0 || !command.includes(piece, index) ? -1 : command.indexOf(piece, index) + piece.length;
  return index >= 0 && command.slice(index).endsWith(last);
}
