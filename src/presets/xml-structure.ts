import type { Preset } from './preset.js';

export const xmlStructure: Preset = {
  name: 'xml-structure',
  summary: 'A body has `<objective>`, `<quick_start>`, and `<success_criteria>` or `<when_successful>`, all closed.',
  rules: {
    'policy.sections': {
      require: [{ tag: 'objective' }, { tag: 'quick_start' }, { tag: ['success_criteria', 'when_successful'] }],
    },
  },
};
