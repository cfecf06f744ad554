// Node's compile cache covers only what is loaded after this call, so the program is a bundle of its own.
// Node 20 has no such cache.
(require('node:module') as { enableCompileCache?(): void }).enableCompileCache?.();
require('./main.js');
