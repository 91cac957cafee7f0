import { expect } from "chai";
import { command } from "../../src";
import { pickerFrom } from "../support/programs";
import { runs, seed } from "../support/seed";

/** The commands of vite 7, with their options as cac declares them. */
const GLOBAL = [
  "-c, --config <file>",
  "--base <path>",
  "-l, --logLevel <level>",
  "--clearScreen",
  "--configLoader <loader>",
  "-d, --debug [feat]",
  "-f, --filter <filter>",
  "-m, --mode <mode>",
];
const COMMANDS = {
  dev: ["--host [host]", "--port <port>", "--open [path]", "--cors", "--strictPort", "--force"],
  build: [
    "--target <target>",
    "--outDir <dir>",
    "--assetsDir <dir>",
    "--assetsInlineLimit <number>",
    "--ssr [entry]",
    "--sourcemap [output]",
    "--minify [minifier]",
    "--manifest [name]",
    "--ssrManifest [name]",
    "--emptyOutDir",
    "-w, --watch",
    "--app",
  ],
  optimize: ["--force"],
  preview: ["--host [host]", "--port <port>", "--strictPort", "--open [path]", "--outDir <dir>"],
};

const declaredNames = (declaration: string) => declaration.match(/--?\w+/g)!;

function flagsFor(declarations: string[]) {
  const flags = declarations.map((declaration) => {
    const given = declaredNames(declaration);
    const names = [
      ...new Set([...given, ...given.map((name) => name.replace(/[A-Z]/g, "-$&").toLowerCase())]),
    ];
    const shape = declaration.includes("<")
      ? { type: "s" }
      : declaration.includes("[")
        ? { type: "s", bare: true, negated: false }
        : { type: "b", takes: "boolean", default: null };
    return [given.at(-1)!.slice(2), { ...shape, names }];
  });
  return Object.fromEntries(flags);
}

const vite: any = command({
  usageStatus: 1,
  flags: flagsFor(GLOBAL),
  defaultCommand: "dev",
  commands: Object.fromEntries(
    Object.entries(COMMANDS).map(([name, options]) => [
      name,
      { args: "root?:s", flags: flagsFor(options), aliases: name === "dev" ? ["serve"] : [] },
    ]),
  ),
} as object);

function askArgform(argv: string[]) {
  const { value } = vite.safeParse(argv);
  const given = Object.entries(value?.flags ?? {}).flatMap(([key, item]) =>
    item === undefined || item === null ? [] : [[key, String(item)]],
  );
  return (
    value && { command: value.command, root: value.args.root, options: Object.fromEntries(given) }
  );
}

/** Parses with cac. Like vite, this keeps the last value of a repeated option. */
function askCac(argv: string[]) {
  const cli = module.require("cac").cac("vite");
  let result: object | undefined;
  for (const option of GLOBAL) cli.option(option, "");
  for (const [name, declarations] of Object.entries(COMMANDS)) {
    const child =
      name === "dev"
        ? cli.command("[root]").alias("serve").alias("dev")
        : cli.command(`${name} [root]`);
    for (const option of declarations) child.option(option, "");
    child.action((root: string | undefined, options: object) => {
      const given = Object.entries(options).flatMap(([key, item]) =>
        key.length > 2 ? [[key, String([item].flat().at(-1))]] : [],
      );
      result = { command: name, root, options: Object.fromEntries(given) };
    });
  }
  try {
    cli.parse(["node", "vite", ...argv]);
  } catch (error) {
    if ((error as Error).name !== "CACError") throw error;
  }
  return result;
}

describe("a reimplementation of the command line of vite", () => {
  it("parses generated command lines as cac does, for the same declarations", () => {
    const pick = pickerFrom(seed);
    let accepted = 0;
    for (let count = 0; count < runs * 20; count++) {
      const name = pick(Object.keys(COMMANDS)) as keyof typeof COMMANDS;
      const declarations = new Set(
        Array.from({ length: pick([0, 1, 2, 3, 4]) }, () =>
          pick([...GLOBAL, ...COMMANDS[name], ...COMMANDS[name], "--what"]),
        ),
      );
      const occurrences = [...declarations].flatMap((declaration) => {
        const names = declaredNames(declaration);
        const [flag, negation] = [pick(names), `--no-${names.at(-1)!.slice(2)}`];
        const valued = [[flag, pick(["x", "80"])], [`${names.at(-1)}=y`], [flag, "x", flag, "z"]];
        if (declaration.includes("<")) return pick([...valued, ...valued, [flag, "--clearScreen"]]);
        return pick(
          declaration.includes("[")
            ? [...valued, [flag], [negation]]
            : [[flag], [flag, "false"], [flag, "true"], [negation]],
        );
      });
      const start = name === "dev" ? pick([[], ["dev"], ["serve"]]) : [name];
      const argv = pick([
        [...start, ...occurrences],
        [...start, "site", ...occurrences],
        [...start, ...occurrences, "site"],
      ]);
      const expected = askCac(argv);
      if (expected) accepted++;
      expect(askArgform(argv), argv.join(" ")).to.eql(expected);
    }
    expect(accepted).to.be.within(runs * 10, runs * 19);
  });
});
