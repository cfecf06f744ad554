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

// src/cli/young-heap.ts
var import_node_v8 = require("node:v8");
var NEWEST_NODE_TRIED = 26;
function keepYoungHeapSmall() {
  if (Number.parseInt(process.versions.node, 10) <= NEWEST_NODE_TRIED)
    (0, import_node_v8.setFlagsFromString)("--semi-space-growth-factor=1");
}

// src/cli/launch.ts
keepYoungHeapSmall();
var RUNS_UNCACHED = /^(?:--rules(?:=.*)?|--help|-h|--version|-v|rules|explain|init|list)$/s;
var isCached = !process.env.NODE_DISABLE_COMPILE_CACHE && !process.argv.some((word) => RUNS_UNCACHED.test(word));
var load = isCached ? requireWithCache(__dirname, require) : require;
load("./main.js");
