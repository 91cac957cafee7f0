import { command } from "../../../src";
import { on, value, written, type Reimplementation } from "./reimplementation";

const PLAIN = {
  slurp: on("-s", "--slurp"),
  raw: on("-r", "--raw-output"),
  join: on("-j", "--join-output"),
  ascii: on("-a", "--ascii-output"),
  color: on("-C", "--color-output"),
  monochrome: on("-M", "--monochrome-output"),
  sort: on("-S", "--sort-keys"),
  rawInput: on("-R", "--raw-input"),
  nullInput: on("-n", "--null-input"),
  fromFile: on("-f", "--from-file"),
  exitStatus: on("-e", "--exit-status"),
  unbuffered: on("--unbuffered"),
  seq: on("--seq"),
  stream: on("--stream"),
  streamErrors: on("--stream-errors"),
  disassemble: on("--debug-dump-disasm"),
  trace: on("--debug-trace"),
};

const pair = (name: string) => ({ ...value("[]2s", name), repeat: true });
const BINDINGS = Object.fromEntries(
  ["arg", "argjson", "slurpfile", "rawfile", "argfile"].map((key) => [key, pair(`--${key}`)]),
);

const cli = command({
  syntax: "getopt",
  uses: true,
  version: "1",
  standardFlags: { completion: [], version: ["-V", "--version"] },
  flags: {
    ...PLAIN,
    ...BINDINGS,
    compact: on("-c", "--compact-output"),
    tab: on("--tab"),
    indent: value("i(-1..7)", "--indent"),
    library: value("[]..s", "-L"),
    args: on("--args"),
    jsonargs: on("--jsonargs"),
  },
  args: "[]..s",
} as object);

export const jq: Reimplementation = {
  program: ["jq"],
  cli,
  canonicalArgv({ flags, uses }) {
    const layout = uses.findLast(({ flag }: any) => ["compact", "tab", "indent"].includes(flag));
    const ordered = uses.flatMap(({ flag, value, word }: any) => {
      if (flag === null) return word;
      return flag in BINDINGS
        ? [`--${flag}`, ...value[0]]
        : flag.endsWith("args")
          ? `--${flag}`
          : [];
    });
    return [
      written(PLAIN, flags),
      layout
        ? { compact: "-c", tab: "--tab", indent: ["--indent", String(layout.value)] }[
            layout.flag as string
          ]!
        : [],
      (flags.library ?? []).flatMap((folder: string) => ["-L", folder]),
      ordered,
    ].flat();
  },
  values: {
    arg: ["a 1", "b -n", "a"],
    argjson: ["a 2", "c [1]"],
    slurpfile: ["d one.json"],
    rawfile: ["e one.json"],
    argfile: ["f one.json"],
    indent: ["1", "0", "7", "8"],
    library: ["."],
  },
  extraArguments: ["one.json", "2", "--what", "-y"],
  frames: [
    [["[., $ARGS]"], []],
    [[], ["[., $ARGS]"]],
    [["."], ["one.json"]],
    [["-f", "filter"], []],
  ],
  setup: `echo '{"b": "é", "a": [1]}' >one.json; echo '.b?' >filter`,
  input: '"x" {"z": 1, "y": null}\n',
  isRefusal: (status, stderr) => status === 2 && /--help|takes (?:one|two|a number)/.test(stderr),
};
