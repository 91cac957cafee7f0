import { builtins, command, defineType } from "../../../src";
import { GNU, on, sets, value, written, type Reimplementation } from "./reimplementation";

const character = defineType({
  code: "ch",
  name: "character",
  parse(text) {
    if (!/^(?:.|\\(?:[abfnrtv\\]|x[\da-f]+|[0-7]+))$/is.test(text))
      throw new Error("write one character, or an escape");
    return text;
  },
});

const PLAIN = {
  argFile: value("s", "-a", "--arg-file"),
  openTty: on("-o", "--open-tty"),
  maxProcs: value("ui", "-P", "--max-procs"),
  interactive: on("-p", "--interactive"),
  slot: value("s", "--process-slot-var"),
  skipEmpty: on("-r", "--no-run-if-empty"),
  maxChars: value("i", "-s", "--max-chars"),
  showLimits: on("--show-limits"),
  verbose: on("-t", "--verbose"),
  exit: on("-x", "--exit"),
  delimiter: value("ch", "-d", "--delimiter"),
};

// -E and -e take their value differently, so they are separate flags. `uses` says which came last.
const cli = command({
  ...GNU,
  usageStatus: 1,
  types: builtins.with(character),
  flags: {
    ...PLAIN,
    null: sets({ delimiter: "\\0" }, "-0", "--null"),
    end: value("s", "-E"),
    endOrNone: { ...value("s", "-e", "--eof"), bare: "" },
    replace: value("s", "-I"),
    replaceBraces: { ...value("s", "-i", "--replace"), bare: "{}" },
    lines: value("ui(1..)", "-L"),
    linesOrOne: { ...value("ui(1..)", "-l", "--max-lines"), bare: 1 },
    words: value("ui(1..)", "-n", "--max-args"),
  },
  flagsFirst: true,
  args: "[]..s",
} as object);

const BATCHES: Record<string, string> = {
  replace: "-I",
  replaceBraces: "-I",
  lines: "-L",
  linesOrOne: "-L",
  words: "-n",
};

export const xargs: Reimplementation = {
  // With no terminal, -o and -p fail at once.
  program: ["setsid", "--wait", "xargs"],
  cli,
  canonicalArgv({ flags, uses, args }) {
    let batch: string[] = [];
    for (const { flag, value } of uses) {
      const isImplied = batch[0] === "-I" && flag === "words" && value === 1;
      if (flag in BATCHES && !isImplied) batch = [BATCHES[flag]!, String(value)];
    }
    const end = uses.findLast(({ flag }: any) => flag?.startsWith("end"));
    return [
      ...written(PLAIN, flags),
      ...batch,
      ...(end ? ["-E", end.value] : []),
      "--",
      ...args[0],
    ];
  },
  values: {
    argFile: ["list"],
    maxProcs: ["1", "x"],
    slot: ["SLOT"],
    maxChars: ["16", "4096"],
    delimiter: [",", "\\n"],
    end: ["c", ""],
    endOrNone: ["c", "d"],
    replace: ["{}", "%"],
    replaceBraces: ["%"],
    lines: ["1", "2", "0"],
    linesOrOne: ["2", "x"],
    words: ["1", "2", "0"],
  },
  extraArguments: ["--what", "-j"],
  frames: [
    [[], ["echo", "-n", "{}", "%"]],
    [[], ["--", "echo", "-t"]],
    [[], []],
  ],
  setup: "printf 'x y\\nz\\n' >list",
  input: "a b\nc,d\nd\ne\n",
  isRefusal: (status, stderr) =>
    status !== 0 && /--help|invalid number|should be >=|Invalid input delimiter/.test(stderr),
};
