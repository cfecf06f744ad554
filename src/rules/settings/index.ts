export { default as bypass } from './bypass.js';
export { default as outputStyle } from './output-style.js';
export { default as permissions } from './permissions.js';
export { default as schema } from './schema.js';
