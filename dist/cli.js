#!/usr/bin/env node
"use strict";

// src/cli/launch.ts
require("node:module").enableCompileCache?.();
require("./main.js");
