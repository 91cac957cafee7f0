import { cpSync, mkdirSync, realpathSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root, temporaryFolder } from "../support/processes";

/**
 * Creates `files` in a temporary folder, and calls `work` with that folder's path. During the call,
 * the working folder is `home/work/src` inside it.
 */
export function inTree<Result>(files: Record<string, string>, work: (top: string) => Result) {
  const [before, top] = [process.cwd(), realpathSync(temporaryFolder())];
  for (const [name, text] of Object.entries({ "home/work/src/.keep": "", ...files })) {
    mkdirSync(dirname(join(top, name)), { recursive: true, mode: 0o755 });
    writeFileSync(join(top, name), text);
  }
  process.chdir(join(top, "home/work/src"));
  try {
    return work(top);
  } finally {
    process.chdir(before);
  }
}

/** Copies the built package into the folder `modules`, with the dependency that its CommonJS build requires. */
export function installBuild(modules: string) {
  for (const name of ["dist", "package.json"])
    cpSync(join(root, name), join(modules, "argform", name), { recursive: true });
  cpSync(realpathSync(join(root, "node_modules/parsimmon")), join(modules, "parsimmon"), {
    recursive: true,
  });
}
