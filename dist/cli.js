#!/usr/bin/env node
"use strict";

// src/cli/code-cache.ts
var import_node_fs = require("node:fs");
var import_node_os = require("node:os");
var import_node_path = require("node:path");
var import_node_vm = require("node:vm");
function privateFolder() {
  const user = process.getuid?.();
  const folder = (0, import_node_path.join)((0, import_node_os.tmpdir)(), `skillgate-cache-${user ?? "user"}`);
  return attempt(() => {
    if (!(0, import_node_fs.lstatSync)(folder, { throwIfNoEntry: false })) (0, import_node_fs.mkdirSync)(folder, { mode: 448 });
    const stats = (0, import_node_fs.lstatSync)(folder);
    const isOwn = user === void 0 || stats.uid === user && (stats.mode & 63) === 0;
    return stats.isDirectory() && isOwn ? folder : void 0;
  });
}
function attempt(work) {
  try {
    return work();
  } catch {
    return void 0;
  }
}
function compile(file, entry) {
  const source = (0, import_node_fs.readFileSync)(file);
  const stored = attempt(() => (0, import_node_fs.readFileSync)(entry));
  const cachedData = stored?.subarray(0, source.length).equals(source) ? stored.subarray(source.length) : void 0;
  const script = new import_node_vm.Script(`(function (module, exports, require) {${source}
})`, { filename: file, cachedData });
  if (cachedData && !script.cachedDataRejected) return script;
  process.on("exit", (code) => {
    if (code !== 2) attempt(() => save(entry, Buffer.concat([source, script.createCachedData()])));
  });
  return script;
}
function save(entry, bytes) {
  const draft = `${entry}.${process.pid}`;
  (0, import_node_fs.writeFileSync)(draft, bytes);
  (0, import_node_fs.renameSync)(draft, entry);
}
function requireWithCache(bundles, plainRequire) {
  const folder = privateFolder();
  if (folder === void 0) return plainRequire;
  process.setMaxListeners(0);
  const modules = /* @__PURE__ */ new Map();
  return function load2(name) {
    if (!name.startsWith("./")) return plainRequire(name);
    const loaded = modules.get(name);
    if (loaded) return loaded.exports;
    const module2 = { exports: {} };
    const entry = (0, import_node_path.join)(folder, `${process.version}-${process.arch}-${(0, import_node_path.basename)(name, ".js")}`);
    compile((0, import_node_path.join)(bundles, name), entry).runInThisContext()(module2, module2.exports, load2);
    modules.set(name, module2);
    return module2.exports;
  };
}

// src/cli/tune-v8.ts
var import_node_v8 = require("node:v8");
var FLAGS = [
  // Nearly all that a run reads stays alive, so growing the young heap only buys page faults.
  { flag: "--semi-space-growth-factor=1", newestNode: 26 },
  // Node 20 optimises code so early that most of it never pays back. Later releases wait longer by themselves.
  { flag: "--interrupt-budget=600000", newestNode: 20 },
  // Most patterns run many times, so interpreting each one first only compiles it twice.
  { flag: "--no-regexp-tier-up", newestNode: 26 }
];
function tuneV8() {
  const node = Number.parseInt(process.versions.node, 10);
  for (const { flag, newestNode } of FLAGS) if (node <= newestNode) (0, import_node_v8.setFlagsFromString)(flag);
}

// src/cli/launch.ts
tuneV8();
var RUNS_UNCACHED = /^(?:--rules(?:=.*)?|--help|-h|--version|-v|rules|explain|init|list)$/s;
var isCached = !process.env.NODE_DISABLE_COMPILE_CACHE && !process.argv.some((word) => RUNS_UNCACHED.test(word));
var load = isCached ? requireWithCache(__dirname, require) : require;
load("./main.js");
