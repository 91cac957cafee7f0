import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { root, spawn, temporaryFolder } from "../support/processes";

/** Runs a program that must succeed, and returns its stdout. */
export function succeed(cwd: string, program: string, ...args: string[]) {
  const { status, stdout, stderr } = spawn(program, args, { cwd, timeout: 600_000 });
  expect(status, stdout + stderr).to.equal(0);
  return stdout;
}

let packed: string | undefined;

/** Builds and packs the package on the first call, and returns the path of the tarball. */
export function tarball() {
  if (!packed) {
    const folder = temporaryFolder();
    const name = succeed(root, "npm", "pack", "--silent", "--pack-destination", folder);
    packed = join(folder, name.trim().split("\n").at(-1)!);
  }
  return packed;
}

/** A new project with these packages installed and these files in it. */
export function project(packages: string[], files: Record<string, string> = {}) {
  const folder = temporaryFolder();
  for (const [name, text] of Object.entries({ "package.json": "{}", ...files })) {
    writeFileSync(join(folder, name), text);
  }
  succeed(folder, "npm", "install", "--no-audit", "--no-fund", ...packages);
  return folder;
}
