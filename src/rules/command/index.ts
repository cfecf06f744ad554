export { default as fields } from './fields.js';
