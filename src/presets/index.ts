import { autovault } from './autovault/index.js';
import { bach } from './bach/index.js';
import { gitlawb } from './gitlawb/index.js';
import { mcpDesktopTools } from './mcp-desktop-tools/index.js';
import { openskills } from './openskills/index.js';
import type { Preset } from './preset.js';
import { skillLab } from './skill-lab.js';
import { smidge } from './smidge.js';
import { spec } from './spec.js';
import { strict } from './strict.js';
import { xmlStructure } from './xml-structure.js';

const recommended: Preset = {
  name: 'recommended',
  summary: 'The default levels. Every other preset builds on it.',
  rules: {},
};

export const PRESETS: readonly Preset[] = [
  recommended,
  spec,
  strict,
  xmlStructure,
  skillLab,
  smidge,
  gitlawb,
  autovault,
  openskills,
  bach,
  mcpDesktopTools,
];
