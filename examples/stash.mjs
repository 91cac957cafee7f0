#!/usr/bin/env node
// A tool with several commands: it keeps dated copies of files in a folder.
// Try: node examples/stash.mjs --help
import { copyFileSync, existsSync, mkdirSync, readdirSync, rmSync, statSync } from "node:fs";
import { basename, join } from "node:path";
import { command, oneOf } from "argform";
import { extras } from "argform/extras";

const cli = command({
  name: "stash",
  help: "Keep dated copies of files.",
  version: "1.0.0",
  types: extras.with(oneOf("order", ["name", "size", "age"])),
  flags: {
    dir: { type: "s", short: "d", default: ".stash", env: "STASH_DIR", help: "Where copies go." },
    dryRun: { type: "b", short: "n", help: "Only say what would change." },
  },
  commands: {
    save: {
      help: "Copy files into the stash.",
      args: "files:[]1..s",
      argHelp: { files: "The files to copy." },
      flags: { maxSize: { type: "size", default: 10_000_000, help: "Skip larger files." } },
    },
    list: {
      help: "Show the copies.",
      aliases: ["ls"],
      flags: { sort: { type: "order", default: "name", help: "The order." } },
    },
    drop: {
      help: "Remove copies.",
      commands: {
        old: { help: "Remove copies older than an age.", args: "age:dur" },
        all: { help: "Remove every copy." },
      },
    },
  },
});

const line = cli.parseOrExit();
const { dir, dryRun } = line.flags;

function copies() {
  return (existsSync(dir) ? readdirSync(dir) : [])
    .map((name) => ({ name, match: /\.(\d+)\.copy$/.exec(name) }))
    .filter(({ match }) => match)
    .map(({ name, match }) => ({
      name,
      size: statSync(join(dir, name)).size,
      age: Date.now() - Number(match?.[1]),
    }));
}

function save(file, maxSize) {
  const stats = statSync(file, { throwIfNoEntry: false });
  if (!stats?.isFile() || stats.size > maxSize) {
    console.error(`skipped ${file}: ${stats?.isFile() ? "too large" : "not a file"}`);
    process.exitCode = 1;
    return;
  }
  console.log(`save ${file}`);
  if (dryRun) return;
  mkdirSync(dir, { recursive: true });
  copyFileSync(file, join(dir, `${basename(file)}.${Date.now()}.copy`));
}

function drop(minAge) {
  for (const { name } of copies().filter(({ age }) => age >= minAge)) {
    console.log(`drop ${name}`);
    if (!dryRun) rmSync(join(dir, name));
  }
}

switch (line.command) {
  case "save":
    for (const file of line.args.files) save(file, line.flags.maxSize);
    break;
  case "list": {
    const key = line.flags.sort;
    const sorted = copies().sort((left, right) => (left[key] < right[key] ? -1 : 1));
    for (const { name, size } of sorted) console.log(`${size}\t${name}`);
    break;
  }
  case "drop old":
    drop(line.args.age);
    break;
  case "drop all":
    drop(-Infinity);
    break;
  default:
    console.log(cli.help(line.command));
}
