import { readFileSync } from 'node:fs';
import { Ajv } from 'ajv';
import standaloneCode from 'ajv/dist/standalone/index.js';
import { parse } from 'yaml';

export const SCHEMA_FILE = /\.schema\.yml$/;

/** Turns a JSON Schema, written in YAML, into a module that exports its validator. */
export function compileSchemaFile(path: string): string {
  const ajv = new Ajv({
    code: { source: true, esm: true, lines: true },
    allErrors: true,
    verbose: true,
    messages: false,
    allowUnionTypes: true,
    strictTypes: false,
    keywords: ['expects', 'help'],
  });
  return standaloneCode(ajv, ajv.compile(parse(readFileSync(path, 'utf8'))));
}
