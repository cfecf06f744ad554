import { nearMiss } from '../../base/suggest.js';
import { quote } from '../../base/words.js';
import { MODEL_ALIASES } from '../../hosts/names.js';
import type { Data } from '../../parse/data.js';
import type { KnownNames, Problem } from '../rule.js';

export function modelProblem(data: Data, known: KnownNames): Problem | undefined {
  const model = data.text('model')?.replace(/\[\w+\]$/, '');
  const models = [...MODEL_ALIASES, ...known.models];
  if (!model || models.includes(model) || /claude|^arn:/.test(model)) return undefined;
  const meant = nearMiss(model, models);
  return {
    span: data.spanOf('model'),
    severity: meant ? 'warning' : 'info',
    message: `${quote(model)} is not a model that Claude Code is known to have. It does not check the name when it loads the file.`,
    help: meant ? `Did you mean ${quote(meant)}?` : 'If your setup has it, list it under known.models in the config.',
  };
}
