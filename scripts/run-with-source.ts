// Runs a script that imports the product's source, which needs the same build steps as the product.
import { resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { build } from 'esbuild';
import { BUILD_OPTIONS } from './build-options.js';

const outfile = resolve('node_modules/.cache/skillgate/script.cjs');
await build({ ...BUILD_OPTIONS, entryPoints: process.argv.slice(2, 3), outfile });
await import(pathToFileURL(outfile).href);
