import { symlinkSync } from "node:fs";
import { join } from "node:path";
import { root, temporaryFolder } from "../support/processes";
import { succeed } from "./install";

const built = new Map<string, string>();

/** A folder with the source and the build of a release. */
export function releaseFolder(release: string) {
  if (!built.has(release)) {
    const folder = temporaryFolder();
    succeed(root, "sh", "-c", 'git archive "$0" | tar -x -C "$1"', release, folder);
    symlinkSync(join(root, "node_modules"), join(folder, "node_modules"));
    succeed(folder, "npm", "run", "build");
    built.set(release, folder);
  }
  return built.get(release)!;
}
