export { default as event } from './event.js';
export { default as handler } from './handler.js';
export { default as matcher } from './matcher.js';
export { default as schema } from './schema.js';
export { default as script } from './script.js';
export { default as singleQuotedVariable } from './single-quoted-variable.js';
export { default as timeout } from './timeout.js';
export { default as unquotedVariable } from './unquoted-variable.js';
