#!/usr/bin/env node
// GNU grep's whole command line. It prints one plain line that means the same to grep.
// Try: node examples/grep.mjs -rn2 --inc '*.ts' -hH --col TODO src
import { realpathSync } from "node:fs";
import { command, UsageError } from "argform";

const on = (help, ...names) => ({ type: "b", names, help });
const value = (type, help, ...names) => ({ type, names, help });
const sets = (values, ...names) => ({ sets: values, names });

const MATCHERS = {
  extended: on("Patterns are extended regular expressions.", "-E", "--extended-regexp"),
  fixed: on("Patterns are plain text.", "-F", "--fixed-strings", "--fixed-regexp"),
  basic: on("Patterns are basic regular expressions.", "-G", "--basic-regexp"),
  perl: on("Patterns are Perl's.", "-P", "--perl-regexp"),
};

/** Each of these stands alone, so its last value is all that counts. */
const SETTINGS = {
  ...MATCHERS,
  regexp: value("[]..s", "A pattern.", "-e", "--regexp"),
  file: value("[]..s", "A file of patterns.", "-f", "--file"),
  ignoreCase: on("Match any case.", "-i", "-y", "--ignore-case", "--no-ignore-case"),
  word: on("Match whole words.", "-w", "--word-regexp"),
  line: on("Match whole lines.", "-x", "--line-regexp"),
  nullData: on("Lines end in NUL.", "-z", "--null-data"),
  silent: on("Say nothing of unreadable files.", "-s", "--no-messages"),
  invert: on("Select the other lines.", "-v", "--invert-match"),
  maxCount: value("i", "Stop after so many lines.", "-m", "--max-count"),
  byteOffset: on("Show offsets.", "-b", "--byte-offset"),
  lineNumber: on("Show line numbers.", "-n", "--line-number"),
  lineBuffered: on("Flush each line.", "--line-buffered"),
  label: value("s", "The name of standard input.", "--label"),
  onlyMatching: on("Show only what matches.", "-o", "--only-matching"),
  quiet: on("Give only a status.", "-q", "--quiet", "--silent"),
  binaryFiles: value("s(binary|text|without-match)", "What binary files are.", "--binary-files"),
  devices: value("s(read|skip)", "What to do with devices.", "-D", "--devices"),
  excludeDir: value("[]..s", "Skip these folders.", "--exclude-dir"),
  count: on("Show a count for each file.", "-c", "--count"),
  initialTab: on("Align with tabs.", "-T", "--initial-tab"),
  null: on("End file names with NUL.", "-Z", "--null"),
  before: value("ui", "Lines to show before.", "-B", "--before-context"),
  after: value("ui", "Lines to show after.", "-A", "--after-context"),
  context: value("ui", "Lines to show around.", "-C", "--context", "-<n>"),
  color: {
    ...value("s(always|never|auto)", "When to mark matches.", "--color", "--colour"),
    bare: "auto",
  },
  binary: on("Keep carriage returns.", "-U", "--binary"),
};

/** The last of these that matches a file decides, so they keep their order. */
const FILTERS = {
  include: value("[]..s", "Search only these files.", "--include"),
  exclude: value("[]..s", "Skip these files.", "--exclude"),
  excludeFrom: value("[]..s", "Skip the files that this one lists.", "--exclude-from"),
};

export const cli = command({
  name: "grep",
  version: "1.0.0",
  syntax: "getopt",
  uses: true,
  standardFlags: { help: ["--help"], version: ["-V", "--version"], completion: [] },
  flags: {
    ...SETTINGS,
    ...FILTERS,
    text: sets({ binaryFiles: "text" }, "-a", "--text"),
    noBinary: sets({ binaryFiles: "without-match" }, "-I"),
    filename: { ...on("Show file names.", "-H", "--with-filename"), default: null },
    noFilename: sets({ filename: false }, "-h", "--no-filename"),
    list: { ...on("Name the files that match.", "-l", "--files-with-matches"), default: null },
    listOthers: sets({ list: false }, "-L", "--files-without-match"),
    directories: value(
      "s(read|recurse|skip)=read",
      "What to do with folders.",
      "-d",
      "--directories",
    ),
    recursive: sets({ directories: "recurse" }, "-r", "--recursive"),
    dereference: on("Recurse, and follow links.", "-R", "--dereference-recursive"),
    separator: { ...value("s", "What stands between groups.", "--group-separator"), negated: null },
    obsolete: { ...sets({}, "-u", "--unix-byte-offsets"), hidden: true },
  },
  exclusive: [Object.keys(MATCHERS)],
  args: "words:[]..s",
});

function written({ names }, value) {
  const name = names.find((each) => each.startsWith("--"));
  return [value ?? false]
    .flat()
    .flatMap((each) => (each === false ? [] : each === true ? name : `${name}=${each}`));
}

export function plainLine({ flags, uses, args }) {
  const hasPattern = flags.regexp ?? flags.file;
  if (!hasPattern && args.words.length === 0) throw new UsageError("a pattern is needed");
  const folders = uses.findLast(({ flag }) => flag === "dereference" || flag === "directories");
  const either = (choice, yes, no) => (choice === null ? [] : choice ? yes : no);
  return [
    Object.entries(SETTINGS).map(([key, flag]) => written(flag, flags[key])),
    uses.map(({ flag, value }) => (flag in FILTERS ? written(FILTERS[flag], value) : [])),
    either(flags.filename, "-H", "-h"),
    either(flags.list, "-l", "-L"),
    flags.dereference ? "-R" : [],
    `--directories=${folders?.flag === "dereference" ? "recurse" : flags.directories}`,
    flags.separator === null
      ? "--no-group-separator"
      : `--group-separator=${flags.separator ?? "--"}`,
    "--",
    args.words,
  ].flat(2);
}

if (realpathSync(process.argv[1]) === import.meta.filename) {
  void cli.run({ "": (line) => console.log(JSON.stringify(plainLine(line))) });
}
