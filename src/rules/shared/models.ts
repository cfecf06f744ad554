import { nearMiss } from '../../base/suggest.js';
import { quote } from '../../base/words.js';
import { MODEL_ALIASES } from '../../hosts/names.js';
import { dataOf } from '../../model/reading.js';
import type { Reading } from '../../model/types.js';
import type { Data } from '../../parse/data.js';
import type { KnownNames, Problem } from '../rule.js';
import { type Flaw, mayHarm } from './flaws.js';

export function modelProblem(data: Data, known: KnownNames): Problem | undefined {
  const model = data.text('model')?.replace(/\[\w+\]$/, '');
  const models = [...MODEL_ALIASES, ...known.models];
  if (!model || models.includes(model) || /claude|^arn:/.test(model)) return undefined;
  const meant = nearMiss(model, models);
  return {
    span: data.spanOf('model'),
    certainty: meant ? 'likely' : 'possible',
    message: `${quote(model)} is not a model that Claude Code is known to have. It does not check the name when it loads the file.`,
    help: meant ? `Did you mean ${quote(meant)}?` : 'If your setup has it, list it under known.models in the config.',
  };
}

/** A model without its provider, which only some hosts mind. */
export function bareModelFlaws(reading: Reading): Flaw[] {
  const data = dataOf(reading);
  const model = data?.text('model');
  if (!data || !model || model.includes('/') || !mayHarm(reading, 'bare-model')) return [];
  const help = 'Write it as provider/model, or leave it out.';
  return [
    {
      words: ['bare-model'],
      span: data.spanOf('model'),
      cause: `The model ${quote(model)} names no provider.`,
      help,
      isChoice: true,
    },
  ];
}
