import rule from '../../../src/rules/secrets/file.js';
import { cases, skill, whole } from '../../support/cases.js';

cases(rule, {
  'finds a filled .env': whole(rule.docs.bad, '.env'),
  'accepts one without credentials': skill({}, { '.env': 'PORT=3000\nAPI_KEY=\nTOKEN=your-token-here\n' }),
});
