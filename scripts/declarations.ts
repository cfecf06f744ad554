import { mkdirSync, writeFileSync } from 'node:fs';
import { dirname, join, resolve } from 'node:path';
import ts from 'typescript';

/** Writes the type declarations that the library's entry can reach, and no others. */
export function writeDeclarations(outDir: string): void {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, '.');
  const settings = {
    ...options,
    declaration: true,
    emitDeclarationOnly: true,
    rootDir: resolve('.'),
    outDir: resolve('.'),
  };
  const emitted = new Map<string, string>();
  ts.createProgram(['src/index.ts', 'src/schema/validator.d.ts'], settings).emit(undefined, (file, text) =>
    emitted.set(resolve(file), text),
  );

  const reached = new Set([resolve('src/index.d.ts')]);
  for (const file of reached) {
    const text = emitted.get(file);
    if (text === undefined) throw new Error(`No declarations were emitted for ${file}.`);
    for (const [, path = ''] of text.matchAll(/(?:from |import\()['"](\.[^'"]+)\.js['"]/g))
      reached.add(resolve(dirname(file), `${path}.d.ts`));
    const target = join(outDir, file.slice(resolve('src').length));
    mkdirSync(dirname(target), { recursive: true });
    // So that users need no Node types of their own.
    writeFileSync(target, text.replace(/\bBuffer\b/g, 'Uint8Array'));
  }
}
