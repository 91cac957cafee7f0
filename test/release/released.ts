import { root, temporaryFolder } from "../support/processes";
import { succeed } from "./install";

const built = new Map<string, string>();

/** Returns a folder with the source of a release, built with the tools in its own lockfile. */
export function releaseFolder(release: string) {
  if (!built.has(release)) {
    const folder = temporaryFolder();
    succeed(root, "sh", "-c", 'git archive "$0" | tar -x -C "$1"', release, folder);
    succeed(folder, "npm", "ci", "--ignore-scripts", "--no-audit", "--no-fund");
    succeed(folder, "npm", "run", "build");
    built.set(release, folder);
  }
  return built.get(release)!;
}
