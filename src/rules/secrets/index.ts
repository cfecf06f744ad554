export { default as assignment } from './assignment.js';
export { default as file } from './file.js';
export { default as token } from './token.js';
