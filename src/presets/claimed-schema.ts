import { extensionOf } from '../base/paths.js';
import type { ProjectFile } from '../model/types.js';
import type { Problem } from '../rules/rule.js';
import { mismatchProblem } from '../rules/shared/mismatch.js';
import { syntaxProblem } from '../rules/structure/valid-json.js';
import { compileSchema } from '../schema/compile.js';
import { findMismatches } from '../schema/explain.js';

/** The syntax and schema problems of a JSON or YAML file that only a preset knows. */
export function schemaProblems(file: ProjectFile, schema: object, consequence: string): Problem[] {
  const broken = syntaxProblem(file, consequence, extensionOf(file.path) === '.json' ? 'JSON' : 'YAML');
  if (!file.data) return broken ? [broken] : [];
  return findMismatches(compileSchema(schema), file.data).map((mismatch) => mismatchProblem(mismatch, consequence));
}
