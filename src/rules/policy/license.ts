import { joinWords, quote } from '../../base/words.js';
import { defineRule } from '../rule.js';
import { fields } from '../shared/examples.js';
import { satisfies } from '../shared/licenses.js';
import osiApproved from './osi-approved.json';

export default defineRule({
  id: 'policy.license',
  severity: 'error',
  off: true,
  options: { required: true, osiOnly: false, allow: [] as string[] },
  docs: {
    summary: 'A licence is absent, is not an SPDX expression, or is not approved.',
    why: 'In an expression with OR, one acceptable licence is enough.',
    bad: fields('license: Ask us first'),
    good: fields('license: MIT OR Apache-2.0'),
  },
  skill({ data }, { report, options: { required, osiOnly, allow } }) {
    const license = data?.get('license');
    if (!data || (license === undefined && !required) || allow.includes(String(license))) return;
    const help = `Use ${allow.length > 0 ? joinWords(allow, 'or') : 'an id such as MIT or Apache-2.0'}.`;
    const passes = (id: string): boolean =>
      (!osiOnly || osiApproved.includes(id)) && (allow.length === 0 || allow.includes(id));
    const accepted = typeof license === 'string' ? satisfies(license, passes) : undefined;
    if (accepted) return;
    const fault =
      accepted === undefined
        ? 'is not an SPDX id or expression'
        : `is not ${allow.length > 0 ? 'on the allow list' : 'approved by the OSI'}`;
    const message =
      license === undefined
        ? "The skill names no licence, which this repository's policy requires."
        : `The licence ${quote(license)} ${fault}.`;
    report({ span: license === undefined ? undefined : data.spanOf('license'), message, help });
  },
});
