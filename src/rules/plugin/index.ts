export { default as duplicateHooks } from './duplicate-hooks.js';
export { default as layout } from './layout.js';
export { default as name } from './name.js';
export { default as paths } from './paths.js';
export { default as schema } from './schema.js';
export { default as unlisted } from './unlisted.js';
export { default as versionBump } from './version-bump.js';
