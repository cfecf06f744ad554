export { default as duplicate } from './duplicate.js';
export { default as mismatch } from './mismatch.js';
export { default as name } from './name.js';
export { default as schema } from './schema.js';
export { default as source } from './source.js';
export { default as unlisted } from './unlisted.js';
