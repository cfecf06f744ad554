import { defineRule } from '../rule.js';
import { body } from '../shared/examples.js';

const COMMENT = '<!-- skillgate-disable-next-line voice.imperative -->';

// The engine reports these, since only it knows what each suppression did.
export default defineRule({
  id: 'suppression.unused',
  severity: 'warning',
  locked: true,
  docs: {
    summary: 'A suppression comment, an `allow` entry or a baseline entry excuses nothing.',
    why: 'Left in place, it would hide the next real finding. A stale baseline entry is only advice.',
    bad: body(`${COMMENT}\nList the changes.`),
    good: body(`${COMMENT}\nYou should list the changes.`),
  },
});
