import rule from '../../../src/rules/description/vague.js';
import { cases, described } from '../../support/cases.js';

cases(rule, {
  'finds a placeholder': { ...described('«TODO»'), severity: 'warning' },
  'finds the name again': described('«Release notes skill»'),
  'accepts a skill about TODO comments': described('TODO comments are collected when asked.'),
  'advises on marketing': { ...described('A «world-class» writer of notes.'), severity: 'info' },
});
