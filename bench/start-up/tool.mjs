// The tool that every library implements in the start-up benchmark, described as data.

/** The ten flags of command number `n`. Defaults, bounds and choices differ in every command. */
function flagsOf(n) {
  return [
    { key: "force", kind: "boolean", short: "f" },
    { key: "quiet", kind: "boolean", short: "q" },
    { key: "dryRun", kind: "boolean" },
    { key: "host", kind: "string", default: `host${n}.test` },
    { key: "outDir", kind: "string", default: `out${n}`, short: "o" },
    { key: "port", kind: "integer", default: 8000 + n, short: "p" },
    { key: "retries", kind: "integer", default: 2, max: n + 3 },
    { key: "ratio", kind: "float", default: n + 0.5 },
    { key: "mode", kind: "choice", default: "off", choices: ["off", `fast${n}`, `safe${n}`] },
    { key: "tag", kind: "list", max: n + 10 },
  ].map((flag) => ({
    ...flag,
    name: flag.key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`),
    help: `Sets ${flag.key} for task ${n}.`,
  }));
}

/** Returns `count` commands, each with one positional argument and ten flags. */
export function commandsOf(count) {
  return Array.from({ length: count }, (_, n) => ({
    name: `task${n}`,
    help: `Runs task ${n}.`,
    argument: `source${n}`,
    flags: flagsOf(n),
  }));
}

export const TOOL_ARGV = "task1 -f --port 80 --mode safe1 --tag a --tag b in.txt".split(" ");

/** What the handler must get: the argument, and then the flags in `REPORTED_FLAGS`. */
export const TOOL_RESULT = ["in.txt", true, 80, "safe1", ["a", "b"], "host1.test", 1.5];
export const REPORTED_FLAGS = ["force", "port", "mode", "tag", "host", "ratio"];
