import rule from '../../../src/rules/suppression/unused.js';
import { at, body, cases } from '../../support/cases.js';

cases(rule, {
  'covers the comment': at(rule.docs.bad, '«<!-- skillgate-disable-next-line voice.imperative -->»'),
  'suggests a rule': { ...body('«<!-- skillgate-disable voice.imperativ -->»'), message: '"voice.imperative"' },
});
