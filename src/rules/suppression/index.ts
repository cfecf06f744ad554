export { default as unused } from './unused.js';
