export { default as length } from './length.js';
export { default as listingBudget } from './listing-budget.js';
export { default as overlap } from './overlap.js';
export { default as plainText } from './plain-text.js';
export { default as required } from './required.js';
export { default as trigger } from './trigger.js';
export { default as vague } from './vague.js';
