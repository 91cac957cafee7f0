import { mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { root, temporaryFolder } from "../support/processes";

/** The handlers of `rm` and `exec` create the file `ran`, and so would the choice that starts with `q`. */
const PROGRAM = `#!${process.execPath}
const { builtins, command, oneOf } = require(${JSON.stringify(root)});
const { dir } = require(${JSON.stringify(join(root, "dist/files.cjs"))});
const cli = command({
  name: "ship",
  types: builtins.with(dir, oneOf("lvl", ["debug", "info", "two words", "x:y", "q$(touch ran)", "it's", 'say "hi"', "w\\\\x\`y", "‘curly’", "élan", "2024-01-02T03:04:05", "--", "a,b;c"])),
  flags: {
    level: { type: "lvl", short: "l", help: "How: much" }, out: "s", color: "b", only: { type: "[]..lvl", separator: "," },
    into: "dir", hush: { type: "b", hidden: true }, mode: "s(fast|safe)",
    host: { type: "s", complete: async (prefix, flags) => ["web-" + flags.level] },
    files: { type: "[]..s", separator: ",", short: "f" }, mount: { type: "s", keyed: true },
    slow: { type: "s", complete: async () => (setInterval(() => {}, 1000), ["done"]) },
    stuck: { type: "s", complete: () => new Promise(() => setInterval(() => {}, 1000)) },
    broken: { type: "s", complete() { throw new Error("noise"); } },
  },
  commands: {
    push: { args: "[]..s", flags: { force: "b" } }, log: { args: "lvl" }, remote: { commands: { add: {} } },
    send: { args: "src:[]1..s level:lvl" }, rm: { args: "[]..s" }, exec: { args: "[]..s", verbatim: true },
    site: { defaultCommand: "dev", commands: { dev: { args: "[]..s" }, build: {}, "db:seed": {} } },
  },
});
const harm = () => require("fs").writeFileSync(__dirname + "/ran", "");
cli.run({ push() {}, log() {}, send() {}, "remote add"() {}, rm: harm, exec: harm, "site dev"() {}, "site build"() {}, "site db:seed"() {} });`;

/** Returns a new folder with the executable `ship` in it, and some files to complete. */
export function folderWithProgram() {
  const folder = temporaryFolder();
  writeFileSync(join(folder, "ship"), PROGRAM, { mode: 0o755 });
  for (const name of ["releases", "build"]) mkdirSync(join(folder, name));
  for (const name of ["report.txt", "inflow", "a:b.log", "k=v.log", "releases/notes"]) {
    writeFileSync(join(folder, name), "");
  }
  return folder;
}
