import { dirname } from 'node:path';
import type { BuildOptions, Plugin } from 'esbuild';
import { compileSchemaFile, SCHEMA_FILE } from './compile-schema.js';

const schemas: Plugin = {
  name: 'schemas',
  setup(build): void {
    build.onLoad({ filter: SCHEMA_FILE }, ({ path }) => ({
      contents: compileSchemaFile(path),
      resolveDir: dirname(path),
    }));
  },
};

// gray-matter loads js-yaml for an engine that is never used here, and that would slow every start.
const withoutJsYaml: Plugin = {
  name: 'without-js-yaml',
  setup(build): void {
    build.onResolve({ filter: /^js-yaml$/ }, ({ path }) => ({ path, namespace: 'unused' }));
    build.onLoad({ filter: /./, namespace: 'unused' }, () => ({
      contents: 'exports.safeLoad = exports.safeDump = () => { throw new Error("js-yaml is not bundled"); };',
    }));
  },
};

/**
 * The source calls `require` for the libraries that it loads on demand. Each becomes a file of its own, so that a run
 * which does not need one never parses it. The plugin collects them in `vendored`, by file name.
 */
export function vendorFiles(vendored: Map<string, string>): Plugin {
  return {
    name: 'vendor-files',
    setup(build): void {
      build.onResolve({ filter: /^[@\w]/ }, ({ kind, path, importer }) => {
        if (kind !== 'require-call' || path.startsWith('node:') || !importer.endsWith('.ts')) return undefined;
        const name = path.replace(/^@|\.json$/g, '').replaceAll('/', '-');
        vendored.set(name, path);
        return { path: `./vendor/${name}.cjs`, external: true };
      });
    },
  };
}

export const REQUIRE_BANNER =
  "import { createRequire as createRequireForBundle } from 'node:module';\nconst require = createRequireForBundle(import.meta.url);";

export const BUILD_OPTIONS: BuildOptions = {
  bundle: true,
  platform: 'node',
  format: 'esm',
  target: 'node20',
  // The CommonJS build of jsonc-parser hides its imports from a bundler.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },
  banner: { js: REQUIRE_BANNER },
  legalComments: 'none',
  logLevel: 'warning',
  plugins: [schemas, withoutJsYaml],
};
