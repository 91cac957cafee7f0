// What programs do between loading argform and their own work. The build runs these in order, and
// lays out the main entry by the functions that each reaches.

/** Every program with flags. These functions are compiled as the first file is read. */
export function always({ command }) {
  const flags = { dryRun: "b", port: { type: "ui16", short: "p" }, ratio: "f", name: "s" };
  command({ flags, args: "files:[]..s" }).parse(
    "--port 1 --ratio 0.5 --name a --dry-run b".split(" "),
  );
}

/** Most programs. These functions are in the first file too. */
export function often({ command, parse }) {
  const cli = command({
    flags: { port: { type: "i", default: 80 } },
    commands: { push: { flags: { all: "b", v: "b" } } },
  });
  cli.safeParse();
  cli.parse(["push", "--port=1"]);
  parse("i", ["1"]);
}

/** Many programs. These functions are in a second file, and all others in a third. */
export async function sometimes({ builtins, command, defineType, oneOf, subcommand }) {
  const types = builtins.with(
    oneOf("level", ["a"]),
    defineType({ code: "word", name: "word", parse: String }),
  );
  const flags = {
    port: { type: "ui16(1..)", short: "p", env: "PORT" },
    all: { type: "b", short: "a", default: true },
    tag: { type: "[]..s", names: ["--tag"], separator: "," },
    open: { type: "s", bare: "x" },
    level: "level",
    mode: "s(a|b)=a",
  };
  const push = subcommand({ args: "to:s=a", argHelp: { to: "" }, examples: [{ line: "" }] });
  const definition = { types, flags, envPrefix: "SAMPLE", exclusive: [["port", "level"]] };
  const cli = command({ ...definition, defaultCommand: "push", commands: { push } });
  const line = "-ap1 --tag=a --open --mode b".split(" ");
  cli.parseOrExit(line);
  cli.parse([], { env: { PORT: "1" }, config: { level: "a" } });
  await cli.run({ push() {} }, line);
}
