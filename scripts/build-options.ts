import { basename, dirname } from 'node:path';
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
 * The source calls `require` for the libraries that it loads on demand. Each of them, and each compiled schema,
 * becomes a file of its own, so that a run parses only those that it needs. The plugin collects them in `vendored`, by file name.
 */
export function vendorFiles(vendored: Map<string, string>): Plugin {
  return {
    name: 'vendor-files',
    setup(build): void {
      const vendor = (name: string, module: string): string => {
        vendored.set(name, module);
        return `./vendor/${name}.js`;
      };
      build.onResolve({ filter: /^[@\w]/ }, ({ kind, path, importer }) => {
        if (kind !== 'require-call' || path.startsWith('node:') || !importer.endsWith('.ts')) return undefined;
        return { path: vendor(path.replace(/^@|\.json$/g, '').replaceAll('/', '-'), path), external: true };
      });
      build.onResolve({ filter: /^\.\/vendor\// }, ({ path }) => ({ path, external: true }));
      build.onLoad({ filter: SCHEMA_FILE }, ({ path }) => {
        const file = vendor(`${basename(dirname(path))}-${basename(path, '.yml')}`, path);
        return {
          contents: `export default function validate(value) {
            const compiled = require(${JSON.stringify(file)}).default;
            const valid = compiled(value);
            validate.errors = compiled.errors;
            return valid;
          }`,
        };
      });
    },
  };
}

export const BUILD_OPTIONS: BuildOptions = {
  bundle: true,
  platform: 'node',
  // Node starts a CommonJS program markedly faster than an ES module.
  format: 'cjs',
  target: 'node20',
  // The CommonJS build of jsonc-parser hides its imports from a bundler.
  alias: { 'jsonc-parser': 'jsonc-parser/lib/esm/main.js' },

  legalComments: 'none',
  logLevel: 'warning',
  plugins: [schemas, withoutJsYaml],
};
