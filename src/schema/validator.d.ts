/** A JSON Schema that the build compiles with ajv, so that no run pays for compiling it. */
declare module '*.schema.yml' {
  const validate: import('./explain.js').Validator;
  export default validate;
}
