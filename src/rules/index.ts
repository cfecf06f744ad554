import { compareText } from '../base/collections.js';
import * as agent from './agent/index.js';
import * as codex from './codex/index.js';
import * as command from './command/index.js';
import * as description from './description/index.js';
import * as hooks from './hooks/index.js';
import * as marketplace from './marketplace/index.js';
import * as mcp from './mcp/index.js';
import * as naming from './naming/index.js';
import * as outputStyle from './output-style/index.js';
import * as plugin from './plugin/index.js';
import * as policy from './policy/index.js';
import * as references from './references/index.js';
import type { Rule } from './rule.js';
import * as secrets from './secrets/index.js';
import * as security from './security/index.js';
import * as settings from './settings/index.js';
import * as structure from './structure/index.js';
import * as substitution from './substitution/index.js';
import * as suppression from './suppression/index.js';
import * as voice from './voice/index.js';

const FAMILIES = [
  structure,
  naming,
  description,
  voice,
  references,
  secrets,
  security,
  plugin,
  marketplace,
  hooks,
  mcp,
  settings,
  agent,
  command,
  outputStyle,
  substitution,
  codex,
  policy,
  suppression,
];

export const BUILT_IN_RULES: readonly Rule[] = FAMILIES.flatMap((family): Rule[] =>
  Object.values<Rule>(family).sort((left, right) => compareText(left.id, right.id)),
);
