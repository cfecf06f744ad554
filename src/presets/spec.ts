import { type Preset, setAll } from './preset.js';

export const spec: Preset = {
  name: 'spec',
  summary: 'Only the Agent Skills specification. A key outside its six is an error.',
  rules: {
    '*': 'off',
    ...setAll(`description.required structure.skill-md-exists structure.valid-frontmatter structure.not-checked`, 'on'),
    'naming.required': 'error',
    'naming.format': { allowPrefix: false },
    'naming.matches-directory': 'error',
    'description.length': { severity: 'error', minCharacters: 1, maxCharacters: 1024, minWords: 0, maxWords: 0 },
    'structure.field-types': { severity: 'error', specOnly: true },
    'structure.standard-frontmatter-fields': { severity: 'error', specOnly: true },
  },
};
