import { chmodSync, mkdirSync, rmSync, writeFileSync } from 'node:fs';
import { build } from 'esbuild';
import { BUILD_OPTIONS, REQUIRE_BANNER } from './build-options.js';
import { writeDeclarations } from './declarations.js';
import { thirdPartyNotices } from './notices.js';

// Separate bundles, so that the CLI does not pay for the Actions toolkit.
const ENTRIES = { cli: 'src/cli/main.ts', action: 'src/action/main.ts', index: 'src/index.ts' };

rmSync('dist', { recursive: true, force: true });
mkdirSync('dist');
const inputs: string[] = [];
for (const [name, entry] of Object.entries(ENTRIES)) {
  const banner = { js: name === 'cli' ? `#!/usr/bin/env node\n${REQUIRE_BANNER}` : REQUIRE_BANNER };
  const { metafile, outputFiles } = await build({
    ...BUILD_OPTIONS,
    entryPoints: [entry],
    banner,
    metafile: true,
    write: false,
  });
  writeFileSync(`dist/${name}.js`, outputFiles.map(({ text }) => text.replaceAll('\r\n', '\n')).join(''));
  inputs.push(...Object.keys(metafile.inputs));
}
chmodSync('dist/cli.js', 0o755);
writeFileSync('dist/THIRD-PARTY-NOTICES.txt', thirdPartyNotices(inputs));
writeDeclarations('dist/types');
