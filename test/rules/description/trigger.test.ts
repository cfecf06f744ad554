import rule from '../../../src/rules/description/trigger.js';
import { cases, described, skill } from '../../support/cases.js';

cases(rule, {
  'finds no trigger': described('«Drafts release notes from pull data.»'),
  'leaves other languages alone': described('Erstellt die Versionshinweise für das Projekt.'),
  'leaves a manual skill alone': skill({
    description: 'Drafts release notes from pull data.',
    fields: 'disable-model-invocation: true',
  }),
});
