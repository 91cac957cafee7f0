// The root command. It is apart from main.ts so that a test can import it without running it.
import { defineCommand } from "argform/app";
import { configFiles } from "argform/files";
import { drop } from "./commands/drop.js";
import { list } from "./commands/list.js";
import { manual } from "./commands/manual.js";
import { save } from "./commands/save.js";
import { Store } from "./store.js";
import { types } from "./types.js";

export const stash = defineCommand({
  name: "stash",
  help: "Keep dated copies of files.",
  version: "1.0.0",
  types,
  envPrefix: "STASH",
  standardFlags: { showConfig: ["--show-config"] },
  flags: {
    dir: { type: "path=.stash", short: "d", complete: "dir", help: "Where copies go." },
    config: { type: "file", negated: false, help: "Read this config file alone, or none." },
    dryRun: { type: "b", short: "n", help: "Only say what would change." },
  },
  defaultCommand: "list",
  commands: { save, list, drop, manual },
  examples: [
    { line: "save notes.txt", help: "Keep a copy." },
    { line: "drop old 30d --only notes.txt", help: "Remove its copies from over a month ago." },
  ],
  footer: "For the man page, run: stash manual | man -l -",
  // The subcommands get the store as context, so none of them has to read --dir or --dry-run.
  setup({ flags }) {
    return { store: new Store(flags.dir, { dryRun: flags.dryRun }) };
  },
});

/** Reads the project's file, such as stash.config.yaml, and then ~/.config/stash/config.yaml. */
export const config = configFiles({ name: "stash", flag: "config" });
