export { default as codingInstructions } from './coding-instructions.js';
export { default as fields } from './fields.js';
