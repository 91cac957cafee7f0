// Each parser's way to define and read the same line. The start-up programs copy these methods'
// text, so they refer to nothing outside themselves.
export const LINE = "--port 8080 --retries 3 --ratio 0.75 --name web -v in.txt out.txt".split(" ");
export const EXPECTED = {
  port: 8080,
  retries: 3,
  ratio: 0.75,
  name: "web",
  verbose: true,
  files: ["in.txt", "out.txt"],
};

export const PEERS = {
  argform: {
    module: "argform",
    define({ command }) {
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
    values({ flags, args }) {
      return { ...flags, ...args };
    },
  },
  "util.parseArgs": {
    module: "node:util",
    define({ parseArgs }) {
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
    values({ values, positionals }) {
      return {
        ...values,
        port: +values.port,
        retries: +values.retries,
        ratio: +values.ratio,
        files: positionals,
      };
    },
  },
  mri: {
    module: "mri",
    define({ default: mri }) {
      // mri changes its options, so each call needs fresh ones.
      return (argv) => mri(argv, { alias: { v: "verbose" }, boolean: ["v"], string: ["name"] });
    },
    values({ port, retries, ratio, name, verbose, _ }) {
      return { port, retries, ratio, name, verbose, files: _ };
    },
  },
  arg: {
    module: "arg",
    define({ default: arg }) {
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
    values(result) {
      return Object.fromEntries(
        Object.entries(result).map(([key, value]) => [key.slice(2) || "files", value]),
      );
    },
  },
  commander: {
    module: "commander",
    define({ Command }) {
      const program = new Command()
        .option("--port <n>", "", Number)
        .option("--retries <n>", "", Number)
        .option("--ratio <n>", "", Number)
        .option("--name <name>")
        .option("-v, --verbose")
        .argument("[files...]");
      return (argv) => program.parse(argv, { from: "user" });
    },
    values(program) {
      return { ...program.opts(), files: program.args };
    },
  },
  yargs: {
    module: "yargs",
    define({ default: yargs }) {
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
    values({ port, retries, ratio, name, verbose, _ }) {
      return { port, retries, ratio, name, verbose, files: _ };
    },
  },
};
