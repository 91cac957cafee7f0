#!/usr/bin/env node
// A tool with one file for each command. It keeps dated copies of files in a folder.
// Try: npx tsc -p examples/stash && node examples/stash/dist/main.js --help
import { main } from "argform/app";
import { config, stash } from "./stash.js";

// This example compiles to CommonJS, which has no top-level await. In an ES module, write `await`.
void main(stash, { config });
