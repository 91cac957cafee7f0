#!/usr/bin/env node
// A reimplementation of GNU grep's whole command line, as a model for migrating an existing tool.
// It does not search. It prints the same command line in a normalized form, as a JSON array.
// Try: node examples/grep.mjs -rn2 --inc '*.ts' -hH --col TODO src
import { realpathSync } from "node:fs";
import { command } from "argform";
import { defineCommand, main, UsageError } from "argform/app";

// Three helpers keep the flag definitions short. A shorthand is a flag that sets other flags.
const boolean = (help, ...names) => ({ type: "b", names, help });
const valued = (type, help, ...names) => ({ type, names, help });
const shorthand = (values, ...names) => ({ sets: values, names });

/** The pattern syntaxes. A command line may choose only one. */
const MATCHERS = {
  extended: boolean("Patterns are extended regular expressions.", "-E", "--extended-regexp"),
  fixed: boolean("Patterns are plain text.", "-F", "--fixed-strings", "--fixed-regexp"),
  basic: boolean("Patterns are basic regular expressions.", "-G", "--basic-regexp"),
  perl: boolean("Patterns are Perl regular expressions.", "-P", "--perl-regexp"),
};

/** Flags that do not affect each other, so only their final values matter. */
const SETTINGS = {
  ...MATCHERS,
  regexp: valued("[]..s", "A pattern.", "-e", "--regexp"),
  file: valued("[]..s", "A file of patterns.", "-f", "--file"),
  ignoreCase: boolean("Ignore case.", "-i", "-y", "--ignore-case", "--no-ignore-case"),
  word: boolean("Match whole words.", "-w", "--word-regexp"),
  line: boolean("Match whole lines.", "-x", "--line-regexp"),
  nullData: boolean("Lines end in NUL.", "-z", "--null-data"),
  silent: boolean("Do not report unreadable files.", "-s", "--no-messages"),
  invert: boolean("Select the lines that do not match.", "-v", "--invert-match"),
  maxCount: valued("i", "Stop after this many matching lines.", "-m", "--max-count"),
  byteOffset: boolean("Show offsets.", "-b", "--byte-offset"),
  lineNumber: boolean("Show line numbers.", "-n", "--line-number"),
  lineBuffered: boolean("Flush each line.", "--line-buffered"),
  label: valued("s", "The name of standard input.", "--label"),
  onlyMatching: boolean("Show only what matches.", "-o", "--only-matching"),
  quiet: boolean("Print nothing, and only set the exit status.", "-q", "--quiet", "--silent"),
  binaryFiles: valued(
    "s(binary|text|without-match)",
    "How to treat binary files.",
    "--binary-files",
  ),
  devices: valued("s(read|skip)", "What to do with devices.", "-D", "--devices"),
  excludeDir: valued("[]..s", "Skip these folders.", "--exclude-dir"),
  count: boolean("Show a count for each file.", "-c", "--count"),
  initialTab: boolean("Align with tabs.", "-T", "--initial-tab"),
  null: boolean("End file names with NUL.", "-Z", "--null"),
  before: valued("ui", "Lines to show before.", "-B", "--before-context"),
  after: valued("ui", "Lines to show after.", "-A", "--after-context"),
  context: valued("ui", "Lines to show around.", "-C", "--context", "-<n>"),
  color: {
    ...valued("s(always|never|auto)", "When to mark matches.", "--color", "--colour"),
    bare: "auto",
  },
  binary: boolean("Keep carriage returns.", "-U", "--binary"),
};

/** The last filter that matches a file wins, so their order is read from `uses`. */
const FILTERS = {
  include: valued("[]..s", "Search only these files.", "--include"),
  exclude: valued("[]..s", "Skip these files.", "--exclude"),
  excludeFrom: valued("[]..s", "Skip the files listed in this file.", "--exclude-from"),
};

const grep = defineCommand({
  name: "grep",
  version: "1.0.0",
  syntax: "getopt",
  uses: true,
  standardFlags: { help: ["--help"], version: ["-V", "--version"], completion: [] },
  flags: {
    ...SETTINGS,
    ...FILTERS,
    text: shorthand({ binaryFiles: "text" }, "-a", "--text"),
    noBinary: shorthand({ binaryFiles: "without-match" }, "-I"),
    filename: { ...boolean("Show file names.", "-H", "--with-filename"), default: null },
    noFilename: shorthand({ filename: false }, "-h", "--no-filename"),
    list: { ...boolean("Name the files that match.", "-l", "--files-with-matches"), default: null },
    listOthers: shorthand({ list: false }, "-L", "--files-without-match"),
    directories: valued(
      "s(read|recurse|skip)=read",
      "What to do with folders.",
      "-d",
      "--directories",
    ),
    recursive: shorthand({ directories: "recurse" }, "-r", "--recursive"),
    dereference: boolean("Recurse, and follow links.", "-R", "--dereference-recursive"),
    separator: {
      ...valued("s", "The text between groups of lines.", "--group-separator"),
      negated: null,
    },
    obsolete: { ...shorthand({}, "-u", "--unix-byte-offsets"), hidden: true },
  },
  exclusive: [Object.keys(MATCHERS)],
  args: "operands:[]..s",
  run: (result) => console.log(JSON.stringify(plainLine(result))),
});

/** The parser alone, for tests that compare it with GNU grep. */
export const cli = command(grep);

/** Writes a flag's value as arguments, with the flag's first long name. A list repeats the flag. */
function toArguments({ names }, value) {
  const longName = names.find((name) => name.startsWith("--"));
  if (value === undefined || value === false) return [];
  if (value === true) return [longName];
  return [value].flat().map((element) => `${longName}=${element}`);
}

/** Chooses between two opposite flags. A null value means that neither was given. */
function either(value, ifTrue, ifFalse) {
  if (value === null) return [];
  return value ? ifTrue : ifFalse;
}

/** Turns a parse result into a normalized command line that means the same to GNU grep. */
export function plainLine({ flags, uses, args }) {
  const hasPattern = flags.regexp ?? flags.file;
  if (!hasPattern && args.operands.length === 0) throw new UsageError("a pattern is needed");
  // -R also means --directories=recurse, unless a later -d overrides it.
  const lastDirectoryFlag = uses.findLast(
    ({ flag }) => flag === "dereference" || flag === "directories",
  );
  return [
    Object.entries(SETTINGS).map(([key, flag]) => toArguments(flag, flags[key])),
    uses.map(({ flag, value }) => (flag in FILTERS ? toArguments(FILTERS[flag], value) : [])),
    either(flags.filename, "-H", "-h"),
    either(flags.list, "-l", "-L"),
    flags.dereference ? "-R" : [],
    `--directories=${lastDirectoryFlag?.flag === "dereference" ? "recurse" : flags.directories}`,
    flags.separator === null
      ? "--no-group-separator"
      : `--group-separator=${flags.separator ?? "--"}`,
    "--",
    args.operands,
  ].flat(2);
}

// Run only as a program, so that a test can import this file.
if (realpathSync(process.argv[1]) === import.meta.filename) {
  void main(grep);
}
