import rule from '../../../src/rules/structure/unclosed-fence.js';
import { body, cases } from '../../support/cases.js';

cases(rule, {
  'finds an open fence': body('«```sh»\nls'),
  'blames a nested one': { ...body('```md\n```sh\nls\n```\n«```»'), message: 'opened at line 6' },
  'finds a missing closer': body('```sh\nls\n\n«```js»\nf()\n```'),
  'accepts a longer outer fence': body('````md\n```sh\nls\n```\n````'),
  'finds a stray closing tag': body('Text.\n\n«</process>»'),
});
