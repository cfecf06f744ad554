import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { BUILD_OPTIONS, vendorFiles } from './build-options.js';
import { writeDeclarations } from './declarations.js';
import { thirdPartyNotices } from './notices.js';

// Separate bundles, so that the CLI does not pay for the Actions toolkit.
const ENTRIES = { cli: 'src/cli/main.ts', action: 'src/action/main.ts', index: 'src/index.ts' };

const inputs: string[] = [];

async function bundle(file: string, options: BuildOptions): Promise<void> {
  const { metafile, outputFiles } = await build({ ...BUILD_OPTIONS, ...options, metafile: true, write: false });
  writeFileSync(file, outputFiles.map(({ text }) => text.replaceAll('\r\n', '\n')).join(''));
  inputs.push(...Object.keys(metafile.inputs));
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/vendor', { recursive: true });
const vendored = new Map<string, string>();
const plugins = [vendorFiles(vendored), ...(BUILD_OPTIONS.plugins ?? [])];
for (const [name, entry] of Object.entries(ENTRIES)) {
  const banner = name === 'cli' ? { js: '#!/usr/bin/env node' } : undefined;
  await bundle(`dist/${name}.js`, { entryPoints: [entry], banner, plugins });
}
for (const [name, library] of vendored) {
  const specifier = isAbsolute(library) ? `./${relative('.', library).replaceAll('\\', '/')}` : library;
  const stdin = { contents: `module.exports = require(${JSON.stringify(specifier)});`, resolveDir: '.' };
  await bundle(`dist/vendor/${name}.js`, { stdin });
}
chmodSync('dist/cli.js', 0o755);
writeFileSync('dist/package.json', '{ "type": "commonjs" }\n');
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(inputs));
writeDeclarations('dist/types');
