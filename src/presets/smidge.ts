import { type Preset, setAll } from './preset.js';

export const smidge: Preset = {
  name: 'smidge',
  summary:
    "Smidge's policy. A name has at least 2 characters and a description at most 200. `## Instructions` and `## Examples` are required and should have 50 words each, with an Input/Output pair.",
  rules: {
    'naming.format': { minLength: 2 },
    'description.length': { maxCharacters: 200, minCharacters: 20 },
    'structure.body-size': { maxWords: 5000, adviseWords: 3500 },
    ...setAll('voice.imperative voice.hedging', 'warning'),
    'policy.sections': {
      require: [
        { heading: '## Instructions', minWords: 50, whenThin: 'warning' },
        {
          heading: '## Examples',
          minWords: 50,
          contains: String.raw`\bInput\b[\s\S]{0,5000}?\bOutput\b`,
          expects: 'an Input/Output pair',
          whenThin: 'warning',
        },
      ],
    },
  },
};
