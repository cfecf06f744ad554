export { default as command } from './command.js';
export { default as credentials } from './credentials.js';
export { default as schema } from './schema.js';
