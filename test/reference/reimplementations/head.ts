import { builtins, command, defineType, UsageError } from "../../../src";
import { GNU, on, sets, value, type Reimplementation } from "./reimplementation";

/** A count keeps its text, since `-0` is not `0` to head. */
const amount = defineType({
  code: "n",
  name: "amount",
  parse(text) {
    if (!/^[-+]?(?=\w)\d*(?:b|[kKmMG](?:i?B)?)?$/.test(text))
      throw new Error("write a number, such as 5, -5 or 1K");
    return text;
  },
});

const cli = command({
  ...GNU,
  usageStatus: 1,
  types: builtins.with(amount),
  flags: {
    bytes: value("n", "-c", "--bytes"),
    lines: value("n", "-n", "--lines"),
    first: value("n", "-<n>"),
    headers: { ...on("-v", "--verbose"), default: null },
    quiet: sets({ headers: false }, "-q", "--quiet", "--silent"),
    zero: on("-z", "--zero-terminated"),
  },
  args: "[]..s",
} as object);

export const head: Reimplementation = {
  program: ["head"],
  cli,
  canonicalArgv({ flags, uses, args }) {
    if (uses.slice(1).some(({ flag }: any) => flag === "first"))
      throw new UsageError("-NUM must come first");
    const last = uses.findLast(({ flag }: any) => ["bytes", "lines", "first"].includes(flag));
    const headers = flags.headers === null ? [] : flags.headers ? "-v" : "-q";
    return [
      `--${last?.flag === "bytes" ? "bytes" : "lines"}=${last?.value ?? 10}`,
      headers,
      flags.zero ? "-z" : [],
      "--",
      args[0],
    ].flat();
  },
  values: { bytes: ["3", "-3", "1K", "x"], lines: ["2", "-2", "-0", "0", "x", ""] },
  extraArguments: ["a", "b", "-", "--", "-3", "--what"],
  frames: [
    [[], []],
    [["-2"], ["a"]],
    [[], ["a", "b"]],
  ],
  setup: "seq 12 >a; printf 'x\\0y\\0z\\n' >b",
  input: "1\n2\n3\n4\n",
  isRefusal: (status, stderr) => status !== 0 && /--help|invalid number/.test(stderr),
};
