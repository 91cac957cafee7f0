// How to test a CLI without starting a process: call `main` with `argv`.
// Try: npx tsc -p examples/stash && node --test examples/stash/dist/stash.test.js
import assert from "node:assert/strict";
import { existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { afterEach, beforeEach, mock, test } from "node:test";
import { command } from "argform";
import { main } from "argform/app";
import { config, stash } from "./stash.js";

const originalFolder = process.cwd();
let folder: string;

beforeEach(() => {
  folder = mkdtempSync(join(tmpdir(), "stash-"));
  process.chdir(folder);
  writeFileSync("notes.txt", "12345");
});

afterEach(() => {
  process.chdir(originalFolder);
  rmSync(folder, { recursive: true });
});

/** Runs one command line, and returns its exit status and everything that it printed. */
async function run(argv: string[], env: Record<string, string> = {}) {
  const printed = { stdout: "", stderr: "" };
  // `main` writes help and errors to these two streams.
  const stdout = { write: (text: string) => (printed.stdout += text) };
  const stderr = { write: (text: string) => (printed.stderr += text) };
  // The handlers print with `console`, which `main` does not redirect.
  mock.method(console, "log", (line: string) => stdout.write(`${line}\n`));
  mock.method(console, "error", (line: string) => stderr.write(`${line}\n`));
  try {
    // This `env` hides the developer's variables and user config. The `chdir` hides project files.
    const options = { argv, env: { HOME: folder, ...env }, config, stdout, stderr };
    return { status: await main(stash, options), ...printed };
  } finally {
    mock.restoreAll();
  }
}

test("every definition is valid", () => {
  // `main` checks only the commands that it reaches, and `command` checks them all.
  assert.doesNotThrow(() => command(stash));
});

test("save keeps a copy, and list shows it", async () => {
  const saved = await run(["save", "notes.txt"]);
  assert.deepEqual(saved, { status: 0, stdout: "save notes.txt\n", stderr: "" });
  assert.match((await run(["list"])).stdout, /^5\tnotes\.txt\.\d+\.copy\n$/);
});

test("a dry run changes nothing", async () => {
  assert.equal((await run(["save", "notes.txt", "--dry-run"])).stdout, "save notes.txt\n");
  assert.equal(existsSync(".stash"), false);
});

test("drop old removes only the old copies of the named file", async () => {
  const recent = `a.${Date.now()}.copy`;
  mkdirSync(".stash");
  for (const name of ["a.0.copy", recent, "b.0.copy"]) writeFileSync(join(".stash", name), "");
  await run(["drop", "old", "30d", "--only", "a"]);
  assert.deepEqual(readdirSync(".stash").sort(), [recent, "b.0.copy"]);
});

test("an invalid argument gives the status 2", async () => {
  const { status, stderr } = await run(["drop", "old", "30"]);
  assert.equal(status, 2);
  assert.match(stderr, /"30" is not a valid duration/);
});

test("a variable overrides the config file", async () => {
  writeFileSync("stash.config.json", '{ "maxSize": "2B" }');
  const skipped = await run(["save", "notes.txt"]);
  assert.deepEqual(skipped, { status: 1, stdout: "", stderr: "skipped notes.txt: too large\n" });
  assert.equal((await run(["save", "notes.txt"], { STASH_MAX_SIZE: "1kB" })).status, 0);
});

test("help is printed on standard output", async () => {
  const { status, stdout } = await run(["save", "--help"]);
  assert.equal(status, 0);
  assert.match(stdout, /--max-size/);
});
