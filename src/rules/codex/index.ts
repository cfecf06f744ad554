export { default as openaiYaml } from './openai-yaml.js';
