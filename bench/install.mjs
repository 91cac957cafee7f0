import { execFileSync } from "node:child_process";
import {
  cpSync,
  mkdtempSync,
  readdirSync,
  readFileSync,
  rmSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** A project with the packed package, its peers, Node 24 and the workers, as users would have it. */
export function installProject() {
  const root = join(import.meta.dirname, "..");
  const folder = mkdtempSync(join(tmpdir(), "argform-bench-"));
  process.once("exit", () => rmSync(folder, { recursive: true }));
  const npm = (cwd, ...args) =>
    execFileSync("npm", [...args, "--silent"], { cwd, encoding: "utf8" });
  const tarball = npm(root, "pack", "--pack-destination", folder).trim().split("\n").at(-1);
  const peers = ["commander", "yargs", "mri", "arg", "lilconfig", "cosmiconfig", "yaml"].map(
    (name) => {
      const { version } = JSON.parse(
        readFileSync(join(root, "node_modules", name, "package.json"), "utf8"),
      );
      return `${name}@${version}`;
    },
  );
  writeFileSync(join(folder, "package.json"), "{}");
  npm(folder, "install", `./${tarball}`, "node@24", ...peers);
  cpSync(import.meta.dirname, folder, { recursive: true });
  const size = readdirSync(join(folder, "node_modules/argform"), {
    recursive: true,
    withFileTypes: true,
  })
    .filter((entry) => entry.isFile())
    .reduce((sum, { parentPath, name }) => sum + statSync(join(parentPath, name)).size, 0);
  return { folder, size, nodes: [process.execPath, join(folder, "node_modules/.bin/node")] };
}
