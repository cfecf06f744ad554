export { default as files } from './files.js';
export { default as frontmatter } from './frontmatter.js';
export { default as license } from './license.js';
export { default as pattern } from './pattern.js';
export { default as reviewDate } from './review-date.js';
export { default as sections } from './sections.js';
