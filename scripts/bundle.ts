import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { isAbsolute, relative } from 'node:path';
import { type BuildOptions, build } from 'esbuild';
import { BUILD_OPTIONS, vendorFiles } from './build-options.js';
import { writeDeclarations } from './declarations.js';
import { thirdPartyNotices } from './notices.js';
import { writePlugin } from './plugin.js';

// Separate bundles, so that the CLI does not pay for the Actions toolkit.
const ENTRIES = {
  cli: 'src/cli/launch.ts',
  main: 'src/cli/main.ts',
  action: 'src/action/main.ts',
  index: 'src/index.ts',
};

const inputs: string[] = [];

/** Node reads ASCII source much faster. esbuild escapes strings, and this does the patterns that it leaves. */
const toAscii = (code: string): string =>
  code.replace(/[^\0-\x7F]/g, (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`);

async function bundle(file: string, options: BuildOptions): Promise<void> {
  const { metafile, outputFiles } = await build({ ...BUILD_OPTIONS, ...options, metafile: true, write: false });
  const code = outputFiles.map(({ text }) => text.replaceAll('\r\n', '\n')).join('');
  writeFileSync(file, file.endsWith('/main.js') ? toAscii(code) : code);
  inputs.push(...Object.keys(metafile.inputs));
}

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist/vendor', { recursive: true });
const vendored = new Map<string, string>();
const plugins = [vendorFiles(vendored), ...(BUILD_OPTIONS.plugins ?? [])];
for (const [name, entry] of Object.entries(ENTRIES)) {
  const banner = name === 'cli' ? { js: '#!/usr/bin/env node' } : undefined;
  const external = name === 'cli' ? ['./main.js'] : [];
  await bundle(`dist/${name}.js`, { entryPoints: [entry], banner, external, plugins });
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
writePlugin('dist');
