import { type Preset, setAll } from './preset.js';

export const skillLab: Preset = {
  name: 'skill-lab',
  summary:
    'The checks of Skill-Lab. Naming and frontmatter are errors. A key outside the six, an odd file in `scripts` or `references`, and an interactive script are warnings.',
  rules: {
    ...setAll(
      'naming.required naming.format naming.matches-directory structure.skill-md-exists structure.valid-frontmatter',
      'error',
    ),
    ...setAll('structure.scripts-valid structure.references-valid structure.scripts-no-interactive', 'warning'),
    'structure.standard-frontmatter-fields': { severity: 'warning', specOnly: true },
    'structure.scripts-self-contained': 'info',
  },
};
