import { FlagSet } from "../../src/flag";

/** Parses argv with the flag set that the Go vectors were recorded from, and returns a vector's shape. */
export function answerWithDemo(argv: readonly string[]) {
  let output = "";
  const flags = new FlagSet("demo", "continue");
  flags.setOutput({ write: (text) => (output += text) });
  flags.bool("v", false, "verbose output");
  flags.bool("color", true, "colour the output");
  flags.int("n", 42, "number of `tries`");
  flags.int64("offset", 0n, "start offset");
  flags.uint64("id", 7n, "record id");
  flags.float64("ratio", 0.5, "share to keep\nbetween 0 and 1");
  flags.string("name", "web", "service name");
  flags.duration("wait", 90_000, "time to wait");
  try {
    flags.parse(argv);
  } catch (error) {
    return { error: (error as Error).message, output };
  }
  const set: Record<string, string> = {};
  flags.visit(({ name, value }) => (set[name] = value.toString()));
  return { set, args: flags.args() };
}
