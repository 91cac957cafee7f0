// Each parser's way to define and read the same line. `load` is timed in the start-up benchmark.
export const LINE = "--port 8080 --retries 3 --ratio 0.75 --name web -v in.txt out.txt".split(" ");
export const EXPECTED = [8080, 3, 0.75, "web", true, ["in.txt", "out.txt"]];

const pick = (flags, files) => [
  flags.port,
  flags.retries,
  flags.ratio,
  flags.name,
  flags.verbose,
  files,
];

export const PEERS = {
  argform: {
    async load() {
      const { command } = await import("argform");
      const cli = command({
        flags: {
          port: "ui16",
          retries: "i",
          ratio: "f",
          name: "s",
          verbose: { type: "b", short: "v" },
        },
        args: "files:[]..s",
      });
      return (argv) => cli.parse(argv);
    },
    values: ({ flags, args }) => pick(flags, args.files),
  },
  "util.parseArgs": {
    async load() {
      const { parseArgs } = await import("node:util");
      const text = { type: "string" };
      const options = {
        port: text,
        retries: text,
        ratio: text,
        name: text,
        verbose: { type: "boolean", short: "v" },
      };
      return (args) => parseArgs({ args, options, allowPositionals: true });
    },
    // It has no number type, so these conversions are outside its time.
    values: ({ values, positionals }) =>
      pick(
        { ...values, port: +values.port, retries: +values.retries, ratio: +values.ratio },
        positionals,
      ),
  },
  mri: {
    async load() {
      const { default: mri } = await import("mri");
      // mri changes its options, so each call needs fresh ones.
      return (argv) => mri(argv, { alias: { v: "verbose" }, boolean: ["v"], string: ["name"] });
    },
    values: (result) => pick(result, result._),
  },
  arg: {
    async load() {
      const { default: arg } = await import("arg");
      const spec = {
        "--port": Number,
        "--retries": Number,
        "--ratio": Number,
        "--name": String,
        "--verbose": Boolean,
        "-v": "--verbose",
      };
      return (argv) => arg(spec, { argv });
    },
    values: (result) => [
      ...["port", "retries", "ratio", "name", "verbose"].map((key) => result[`--${key}`]),
      result._,
    ],
  },
  commander: {
    async load() {
      const { Command } = await import("commander");
      const program = new Command()
        .option("--port <n>", "", Number)
        .option("--retries <n>", "", Number)
        .option("--ratio <n>", "", Number)
        .option("--name <name>")
        .option("-v, --verbose")
        .argument("[files...]");
      return (argv) => program.parse(argv, { from: "user" });
    },
    values: (program) => pick(program.opts(), program.args),
  },
  yargs: {
    async load() {
      const { default: yargs } = await import("yargs");
      const number = { type: "number" };
      const parser = yargs().options({
        port: number,
        retries: number,
        ratio: number,
        name: { type: "string" },
        verbose: { type: "boolean", alias: "v" },
      });
      return (argv) => parser.parseSync(argv);
    },
    values: (result) => pick(result, result._),
  },
};
