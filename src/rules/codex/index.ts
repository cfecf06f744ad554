export { default as instructionsSize } from './instructions-size.js';
export { default as openaiYaml } from './openai-yaml.js';
