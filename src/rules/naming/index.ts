export { default as duplicate } from './duplicate.js';
export { default as format } from './format.js';
export { default as matchesDirectory } from './matches-directory.js';
export { default as required } from './required.js';
export { default as reserved } from './reserved.js';
export { default as shadowed } from './shadowed.js';
export { default as style } from './style.js';
export { default as vague } from './vague.js';
