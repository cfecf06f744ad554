import { defineRule } from '../rule.js';
import { body } from '../shared/examples.js';

const COMMENT = '<!-- skillgate-disable-next-line voice.imperative -->';

// The engine reports these, since only it knows what each suppression did.
export default defineRule({
  id: 'suppression.unused',
  severity: 'warning',
  locked: true,
  docs: {
    summary: 'A suppression comment, an exception or a part of the config has no effect.',
    why: 'A comment or an `allow` entry that excuses nothing would hide the next real finding. A misspelt comment, an override that matches no file and a `skillgate.yml` without its dot do not do what their author expects. A stale baseline entry is only advice.',
    bad: body(`${COMMENT}\nList the changes.`),
    good: body(`${COMMENT}\nYou should list the changes.`),
  },
});
