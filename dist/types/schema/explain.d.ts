import type { Span } from '../base/span.js';
import type { Data, DataPath } from '../parse/data.js';
/** The part of an ajv error that is used here. It needs ajv's `verbose` option. */
export interface SchemaError {
    keyword: string;
    instancePath: string;
    schemaPath: string;
    params: Record<string, unknown>;
    parentSchema?: Record<string, unknown>;
    propertyName?: string;
    data?: unknown;
}
export interface Validator {
    (value: unknown): boolean;
    errors?: SchemaError[] | null;
}
export interface Mismatch {
    kind: 'missing' | 'unknown' | 'invalid';
    /** From the root of the data. For a missing or unknown key, it ends with that key. */
    path: DataPath;
    span: Span;
    /** A plain sentence. */
    message: string;
    /** A "Did you mean" sentence. */
    suggestion?: string;
    /** How to write it, from the schema's `help`. */
    help?: string;
}
/** Checks the value at `base` against a schema, and gives one plain sentence for each mistake. */
export declare function findMismatches(validate: Validator, data: Data, base?: DataPath, alsoKnown?: readonly string[]): Mismatch[];
