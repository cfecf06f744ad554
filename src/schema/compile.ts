import { once, oncePer } from '../base/lazy.js';
import type { Validator } from './explain.js';

const ajv = once(() => {
  const { Ajv } = require('ajv') as typeof import('ajv');
  const options = { allErrors: true, verbose: true, allowUnionTypes: true, strictTypes: false, strictTuples: false };
  return new Ajv({ ...options, validateFormats: false, addUsedSchema: false, keywords: ['expects', 'help'] });
});

/** Compiles a schema that is known only at run time, such as one from a config file. Throws when it is invalid. */
export const compileSchema: (schema: object) => Validator = oncePer((schema: object) => {
  // ajv refuses a dialect that it does not hold, although the common keywords mean the same in all of them.
  const { $schema: _dialect, ...rest } = schema as Record<string, unknown>;
  return ajv().compile(rest) as unknown as Validator;
});
