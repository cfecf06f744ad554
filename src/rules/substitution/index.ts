export { default as argumentsRule } from './arguments.js';
export { default as loadTimeCommand } from './load-time-command.js';
export { default as positional } from './positional.js';
export { default as variables } from './variables.js';
