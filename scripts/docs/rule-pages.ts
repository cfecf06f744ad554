import { groupBy } from '../../src/base/collections.js';
import { formatRuleDocs } from '../../src/report/rule-docs.js';
import { BUILT_IN_RULES } from '../../src/rules/index.js';
import { familyOf } from '../../src/rules/rule.js';
import { table } from './tables.js';

const NOTE = '<!-- Generated from the rules by "npm run docs". -->';
const INTRODUCTION = `The level is that of the most serious thing that a rule usually reports. A finding can have another, for example when it
affects only a host that is not a target. \`skillgate explain RULE\` prints the same text as these pages. The security rules
are a review aid, not proof of safety. Those that go by wording or commands report at a lower level in a document whose
title or name says that it is about attacks, and pass over permission rules that deny a call.`;

/** An index, and one page for each family. */
export function rulePages(): [name: string, text: string][] {
  const rows = BUILT_IN_RULES.map(({ id, off, severity, fixable, docs }) => [
    `[${id}](${familyOf(id)}.md#${id.replace('.', '')})`,
    off ? 'off' : severity,
    fixable ? 'yes' : '',
    docs.summary,
  ]);
  const families = [...groupBy(BUILT_IN_RULES, ({ id }) => familyOf(id))];
  return [
    ['README.md', `${NOTE}\n\n# Rules\n\n${INTRODUCTION}\n\n${table(['Rule', 'Level', 'Fix', 'Reports'], rows)}\n`],
    ...families.map(([family, rules]): [string, string] => [
      `${family}.md`,
      `${NOTE}\n\n# ${family} rules\n\n${rules.map(formatRuleDocs).join('\n')}`,
    ]),
  ];
}
