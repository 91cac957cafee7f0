import { builtins, command, oneOf } from "../../src";

/** The command that most of these tests use. */
export const ship = command({
  name: "ship",
  help: "Copy builds to a host.",
  version: "1.2.0",
  types: builtins.with(oneOf("lvl", ["debug", "info"])),
  flags: {
    port: { type: "ui16", short: "p", default: 8080, env: "SHIP_PORT", help: "Port to use." },
    name: "s",
    ratio: { type: "f", short: "r" },
    all: { type: "b", short: "a" },
    color: { type: "b", short: "c", default: true },
    level: { type: "lvl", help: "How much to log." },
    tag: { type: "[]..s", separator: ",", default: ["latest"], env: "SHIP_TAGS" },
    at: { type: "[]2f64", env: "SHIP_AT" },
  },
  commands: {
    push: {
      help: "Copy files.",
      aliases: ["p"],
      args: "src:[]1..s dest:s",
      argHelp: { src: "What to copy.", dest: "Where to." },
      flags: { force: "b" },
    },
    remote: { commands: { add: { args: "n:f", flags: { name: "i", ratio: "f" } } } },
  },
});

export const words = (line: string) => Object.freeze(line.split(" ").filter(Boolean));
