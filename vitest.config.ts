import { defineConfig } from 'vitest/config';
import { compileSchemaFile, SCHEMA_FILE } from './scripts/compile-schema.js';

export default defineConfig({
  plugins: [{ name: 'schemas', load: (id: string) => (SCHEMA_FILE.test(id) ? compileSchemaFile(id) : undefined) }],
  test: {
    include: ['test/**/*.test.ts'],
    // No test changes shared state, and loading the source once for each file would take most of the run.
    isolate: false,
    testTimeout: 120_000,
    hookTimeout: 120_000,
    // The parser imports JSON in a way that only a bundler accepts.
    server: { deps: { inline: ['@actions/workflow-parser'] } },
  },
});
