import { command } from "argform";
import { drop, list, save, types } from "./commands.js";

export const cli = command({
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
  commands: { save, list, drop, manual: { help: "Print the man page.", hidden: true } },
  examples: [
    { line: "save notes.txt", help: "Keep a copy." },
    { line: "drop old 30d --only notes.txt", help: "Remove its copies from over a month ago." },
  ],
  footer: "For the man page, run: stash manual | man -l -",
});
