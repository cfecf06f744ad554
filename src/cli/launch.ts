import { requireWithCache } from './code-cache.js';
import { tuneV8 } from './tune-v8.js';

// Cached code is valid only under the flags that it was made with, so this comes first.
tuneV8();

// Cached code cannot import a rule module, and the other commands would fill the cache with too little of the code.
const RUNS_UNCACHED = /^(?:--rules(?:=.*)?|--help|-h|--version|-v|rules|explain|init|list)$/s;

const isCached = !process.env.NODE_DISABLE_COMPILE_CACHE && !process.argv.some((word) => RUNS_UNCACHED.test(word));
const load = isCached ? requireWithCache(__dirname, require) : require;
load('./main.js');
