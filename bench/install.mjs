import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** The exact versions that docs/performance.md reports. */
const PEERS = [
  "@optique/core@1.3.6",
  "@optique/run@1.3.6",
  "@stricli/core@1.3.0",
  "arg@5.0.2",
  "cac@7.1.1",
  "citty@0.2.2",
  "cosmiconfig@9.0.2",
  "lilconfig@3.1.5",
  "mri@1.2.0",
  "yaml@2.9.1",
  "yargs@18.2.1",
];

/** commander 15 needs Node 22, so Node 20 gets commander 14. */
export const HOSTS = [
  ["node@24", "commander@15.1.0"],
  ["node@20", "commander@14.0.3"],
];

const npm = (cwd, ...args) => execFileSync("npm", [...args, "--silent"], { cwd, encoding: "utf8" });

function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "argform-bench-"));
  process.once("exit", () => rmSync(folder, { recursive: true }));
  return folder;
}

/** Builds and packs argform. Returns the tarball's path, and the package's size when installed. */
export function pack() {
  const root = join(import.meta.dirname, "..");
  const folder = temporaryFolder();
  const [{ filename, unpackedSize }] = JSON.parse(
    npm(root, "pack", "--json", "--pack-destination", folder),
  );
  return { tarball: join(folder, filename), size: unpackedSize };
}

/** Makes a project with the packed package, its peers, one of `HOSTS`, and a copy of this folder. */
export function installProject(tarball, host) {
  const folder = temporaryFolder();
  const node = join(folder, "node_modules/.bin/node");

  /** Writes a file in the project, and returns its path. */
  function write(name, text) {
    writeFileSync(join(folder, name), text);
    return join(folder, name);
  }

  /** Runs the project's Node, and returns the last line of its output, read as JSON. */
  function run(args, cwd = folder) {
    const env = { HOME: folder, TMPDIR: folder };
    const output = execFileSync(node, args, { cwd, env, encoding: "utf8" });
    return JSON.parse(output.trim().split("\n").at(-1));
  }

  write("package.json", "{}");
  npm(folder, "install", tarball, ...host, ...PEERS);
  cpSync(import.meta.dirname, folder, { recursive: true });
  return { folder, write, run };
}
