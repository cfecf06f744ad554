import { checks as agentFields } from './agent/fields.js';
import { checks as agentRequired } from './agent/required.js';
import { checks as commandFields } from './command/fields.js';
import { checks as hookEvents } from './hooks/event.js';
import { checks as hookHandlers } from './hooks/handler.js';
import { checks as hookMatchers } from './hooks/matcher.js';
import { checks as hookSchema } from './hooks/schema.js';
import { checks as entryDuplicates } from './marketplace/duplicate.js';
import { checks as entryMismatches } from './marketplace/mismatch.js';
import { checks as marketplaceNames } from './marketplace/name.js';
import { checks as marketplaceSchema } from './marketplace/schema.js';
import { checks as entrySources } from './marketplace/source.js';
import { checks as serverSchema } from './mcp/schema.js';
import { checks as pluginNames } from './plugin/name.js';
import { checks as pluginPaths } from './plugin/paths.js';
import { checks as pluginSchema } from './plugin/schema.js';
import type { Check } from './shared/flaws.js';
import { frontmatterCheck } from './shared/frontmatter-flaws.js';
import { checks as encoding } from './structure/encoding.js';
import { checks as syntax } from './structure/valid-json.js';

/** The checks whose flaws can cost a host a plugin, or a part of one that it reads. */
export const LOSS_CHECKS: readonly Check[] = [
  syntax,
  encoding,
  frontmatterCheck,
  marketplaceSchema,
  marketplaceNames,
  entryDuplicates,
  entrySources,
  entryMismatches,
  pluginSchema,
  pluginNames,
  pluginPaths,
  agentRequired,
  agentFields,
  commandFields,
  hookSchema,
  hookEvents,
  hookHandlers,
  hookMatchers,
  serverSchema,
].flat();
