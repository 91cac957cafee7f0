import { spawnSync, type SpawnSyncOptions } from "node:child_process";
import { mkdtempSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

export const root = join(__dirname, "../..");
export const executable = join(root, "dist/cli.mjs");

export function spawn(program: string, args: readonly string[], options: SpawnSyncOptions = {}) {
  const settings = { cwd: root, maxBuffer: 2 ** 28, timeout: 100_000, ...options };
  const { status, stdout, stderr, error } = spawnSync(program, args, settings);
  if (error) throw error;
  return { status, stdout: String(stdout), stderr: String(stderr) };
}

/**
 * Runs shell code in which an unset variable is an error. Node's pipes are sockets, so bash may
 * think that sshd started it, and read start-up files that use unset variables.
 */
export function strictShell(shell: string, args: readonly string[], options?: SpawnSyncOptions) {
  return spawn(shell, [...(shell === "bash" ? ["--norc"] : []), "-uc", ...args], options);
}

export function node(args: readonly string[], options?: SpawnSyncOptions) {
  return spawn(process.execPath, args, options);
}

/** Runs an ES module, given as text, that can import the built package. */
export function script(code: string, args: readonly string[] = [], options?: SpawnSyncOptions) {
  return node(["--input-type=module", "-e", code, "--", ...args], options);
}

const folders: string[] = [];
process.once("exit", () => {
  for (const folder of folders) rmSync(folder, { recursive: true, force: true });
});

/** A folder that is removed when the tests end. */
export function temporaryFolder() {
  const folder = mkdtempSync(join(tmpdir(), "argform-"));
  folders.push(folder);
  return folder;
}

export function isInstalled(program: string) {
  return !spawnSync(program, ["--version"], { stdio: "ignore" }).error;
}

/** Defines a suite that needs external programs. If one is missing, the suite is skipped with a message. */
export function describeWith(needed: string | string[], title: string, suite: () => void) {
  const programs = [needed].flat();
  const missing = programs.find((program) => !isInstalled(program));
  if (missing) console.log(`Skipping "${title}": ${missing} is not installed.`);
  (missing ? describe.skip : describe)(`${title} in ${programs[0]}`, suite);
}
