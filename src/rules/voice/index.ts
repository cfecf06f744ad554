export { default as descriptionPerson } from './description-person.js';
export { default as hedging } from './hedging.js';
export { default as imperative } from './imperative.js';
export { default as shouting } from './shouting.js';
