import { statSync } from "node:fs";
import { defineCommand, UsageError, type Invocation } from "argform/app";
import type { Store } from "../store.js";
import { types } from "../types.js";

export const save = defineCommand({
  help: "Copy files into the stash.",
  types,
  args: "files:[]1..file",
  argHelp: { files: "The files to copy." },
  flags: { maxSize: { type: "size=10MB", help: "Skip larger files." } },
  run({ args, flags }, { context }: Invocation<{ store: Store }>) {
    if (args.files.includes("-")) {
      throw new UsageError("standard input has no name to save it under");
    }
    let exitStatus = 0;
    for (const file of args.files) {
      if (statSync(file).size > flags.maxSize) {
        console.error(`skipped ${file}: too large`);
        exitStatus = 1;
      } else {
        context.store.save(file);
      }
    }
    return exitStatus;
  },
});
