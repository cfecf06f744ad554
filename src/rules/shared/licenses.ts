import { once } from '../../base/lazy.js';

export const currentLicenses: () => readonly string[] = once(() => require('spdx-license-ids') as string[]);

export const deprecatedLicenses: () => readonly string[] = once(
  () => require('spdx-license-ids/deprecated.json') as string[],
);

type Expression = { license: string } | { left: Expression; right: Expression; conjunction: 'and' | 'or' };

/** Whether an SPDX expression can be met with licences that pass the test. Undefined when it is not an expression. */
export function satisfies(text: string, passes: (id: string) => boolean): boolean | undefined {
  const holds = (node: Expression): boolean => {
    if ('license' in node) return passes(node.license);
    return node.conjunction === 'and' ? holds(node.left) && holds(node.right) : holds(node.left) || holds(node.right);
  };
  try {
    const parse = require('spdx-expression-parse') as (source: string) => Expression;
    return text.length > 500 ? undefined : holds(parse(text));
  } catch {
    return undefined;
  }
}
