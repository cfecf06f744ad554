export { default as fields } from './fields.js';
export { default as ignoredFields } from './ignored-fields.js';
export { default as required } from './required.js';
