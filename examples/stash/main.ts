#!/usr/bin/env node
// A tool in several files: it keeps dated copies of files in a folder.
// Try: npx tsc -p examples/stash && node examples/stash/dist/main.js --help
import { configFiles } from "argform/files";
import { cli } from "./cli.js";

// The project's stash.config.yaml or .stashrc, from any subfolder, over ~/.config/stash/config.yaml.
const config = configFiles({ name: "stash", flag: "config" });

// Each handler is loaded only when its command runs.
void cli.run(
  {
    save: async (line) => (await import("./handlers.js")).save(line),
    list: async (line) => (await import("./handlers.js")).list(line),
    "drop old": async ({ flags, args }) => (await import("./handlers.js")).drop(flags, args.age),
    "drop all": async ({ flags }) => (await import("./handlers.js")).drop(flags, -Infinity),
    manual: async () => void process.stdout.write((await import("argform/manual")).manPage(cli)),
  },
  undefined,
  { config },
);
