import { lstatSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { basename, join } from 'node:path';
import { Script } from 'node:vm';

// Compiling the bundles is about a quarter of a short run, and Node 20 has no compile cache of its own.

/** What is stored there is run, so the folder must be this user's alone. */
function privateFolder(): string | undefined {
  const user = process.getuid?.();
  const folder = join(tmpdir(), `skillgate-cache-${user ?? 'user'}`);
  return attempt(() => {
    if (!lstatSync(folder, { throwIfNoEntry: false })) mkdirSync(folder, { mode: 0o700 });
    const stats = lstatSync(folder);
    const isOwn = user === undefined || (stats.uid === user && (stats.mode & 0o077) === 0);
    return stats.isDirectory() && isOwn ? folder : undefined;
  });
}

/** The cache only saves time, so no failure of it may fail a run. */
function attempt<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch {
    return undefined;
  }
}

/** An entry starts with the source that it was made from, because V8 itself compares only the length. */
function compile(file: string, entry: string): Script {
  const source = readFileSync(file);
  const stored = attempt(() => readFileSync(entry));
  const cachedData = stored?.subarray(0, source.length).equals(source) ? stored.subarray(source.length) : undefined;
  const script = new Script(`(function (module, exports, require) {${source}\n})`, { filename: file, cachedData });
  if (cachedData && !script.cachedDataRejected) return script;
  // By then V8 has compiled the functions that the run needed.
  process.on('exit', (code) => {
    if (code !== 2) attempt(() => save(entry, Buffer.concat([source, script.createCachedData()])));
  });
  return script;
}

function save(entry: string, bytes: Buffer): void {
  const draft = `${entry}.${process.pid}`;
  writeFileSync(draft, bytes);
  renameSync(draft, entry);
}

/** A `require` for the bundles in a folder that keeps their compiled code between runs. */
export function requireWithCache(bundles: string, plainRequire: NodeJS.Require): (name: string) => unknown {
  const folder = privateFolder();
  if (folder === undefined) return plainRequire;
  process.setMaxListeners(0);
  const modules = new Map<string, { exports: unknown }>();
  return function load(name: string): unknown {
    if (!name.startsWith('./')) return plainRequire(name);
    const loaded = modules.get(name);
    if (loaded) return loaded.exports;
    const module = { exports: {} };
    const entry = join(folder, `${process.version}-${process.arch}-${basename(name, '.js')}`);
    compile(join(bundles, name), entry).runInThisContext()(module, module.exports, load);
    modules.set(name, module);
    return module.exports;
  };
}
