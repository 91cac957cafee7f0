import { EXPECTED, LINE, PEERS } from "./peers.mjs";

export const REAL_LINE = "push -vv --mode safe --tag a --tag b dist /srv".split(" ");
export const REAL_ENV = { SHIP_PORT: "80" };

/** A program as the README teaches it, with `more` commands of 10 flags, none named alike. */
const REAL = {
  argform({ command }, more, done) {
    const commands = {
      push: {
        help: "Copy files.",
        args: "src:[]1..s dest:s",
        flags: {
          mode: { type: "s(fast|safe)=fast", help: "How." },
          tag: { type: "[]..s", help: "A tag." },
        },
      },
      status: { help: "Show the state.", flags: { all: { type: "b", short: "a", help: "All." } } },
    };
    const handlers = {
      push: ({ flags, args }) =>
        done([flags.port, flags.verbose, flags.mode, flags.tag, [...args.src, args.dest]]),
      status() {},
    };
    for (let c = 0; c < more; c++) {
      const flags = {};
      for (let f = 0; f < 10; f++)
        flags[`flag${c}Name${f}`] = { type: "sib"[f % 3], help: "Text." };
      commands[`do${c}`] = { help: "Text.", flags };
      handlers[`do${c}`] = () => {};
    }
    return command({
      name: "ship",
      version: "1.0.0",
      flags: {
        port: { type: "ui16=8080", short: "p", env: "SHIP_PORT", help: "Port." },
        verbose: { type: "i", short: "v", count: true, help: "Say more." },
      },
      commands,
    }).run(handlers);
  },
  commander({ Command, Option }, more, done) {
    const program = new Command("ship")
      .version("1.0.0")
      .addOption(
        new Option("-p, --port <n>", "Port.").argParser(Number).default(8080).env("SHIP_PORT"),
      )
      .option("-v, --verbose", "Say more.", (_, count) => count + 1, 0);
    program
      .command("push")
      .description("Copy files.")
      .argument("<paths...>")
      .addOption(new Option("--mode <mode>", "How.").choices(["fast", "safe"]).default("fast"))
      .option("--tag <tag>", "A tag.", (tag, tags = []) => [...tags, tag])
      .action((paths, { mode, tag }) =>
        done([program.opts().port, program.opts().verbose, mode, tag, paths]),
      );
    program
      .command("status")
      .description("Show the state.")
      .option("-a, --all", "All.")
      .action(() => {});
    for (let c = 0; c < more; c++) {
      const child = program.command(`do${c}`).description("Text.");
      for (let f = 0; f < 10; f++) {
        child.option(
          `--flag${c}-name${f}${f % 3 === 2 ? "" : " <v>"}`,
          "Text.",
          f % 3 === 1 ? Number : undefined,
        );
      }
      child.action(() => {});
    }
    return program.parseAsync();
  },
};

/** The text of a whole program, so that nothing else has warmed up Node's loader. */
export function timed(prelude, work, expected) {
  return `let start = process.hrtime.bigint();
    function done(result) {
      console.log("Done.");
      const time = Number(process.hrtime.bigint() - start) / 1e6;
      process.getBuiltinModule("assert").deepStrictEqual(result, ${JSON.stringify(expected)});
      console.log(time);
    }
    ${prelude}
    ${work};`;
}

const load = (loader, module) => `${loader === "import" ? "await import" : "require"}("${module}")`;

/** It prints its time from before the import to its handler's first printed line. */
export function realProgram(name, { loader, more = 0, prelude = "" }) {
  const work = `({ ${REAL[name]} }).${name}(${load(loader, name)}, ${more}, done)`;
  return timed(prelude, work, [80, 2, "safe", ["a", "b"], ["dist", "/srv"]]);
}

/** The same for five flags, which every peer can read. */
export function smallProgram(name) {
  const { module, define, values } = PEERS[name];
  const result = `({ ${define} }).define(${load("import", module)})(${JSON.stringify(LINE)})`;
  return timed("", `done(({ ${values} }).values(${result}))`, EXPECTED);
}
