import { expect } from "chai";
import fc from "fast-check";
import { command, FormatError } from "../../src";
import { kebabCase } from "../../src/command/compile/names";
import { textOf } from "../support/arbitraries";
import { checkTypes } from "../support/compiler";
import { codesOf } from "../support/outcomes";
import { ship, words } from "./ship";

describe("subcommands", () => {
  it("nest, and report their name for an alias", () => {
    const paths = ["", "p a b", "remote", "remote add 1"].map(
      (line) => ship.parse(words(line)).command,
    );
    expect(paths).to.eql(["", "push", "remote", "remote add"]);
  });

  it("are never taken from a flag's value or a later argument", () => {
    expect(ship.parse(words("--name push remote"))).to.nested.include({
      command: "remote",
      "flags.name": "push",
    });
    expect(ship.parse(words("push remote push")).args).to.eql({ src: ["remote"], dest: "push" });
  });

  it("own a flag's name that is shared with the parent, once the subcommand is named", () => {
    expect(ship.parse(words("--name web remote add 1 --name 5")).flags.name).to.equal(5);
    expect(codesOf(() => ship.parse(words("remote add 1 --name web")))).to.eql(["invalid-value"]);
  });

  it("never drop the value of the parent's flag", () => {
    expect(ship.parse(words("-r 2 remote add 1")).flags.ratio).to.equal(2);
    expect(ship.parse(words("remote add 1 -r 3")).flags.ratio).to.equal(3);
    expect(codesOf(() => ship.parse(words("--name web remote add 1")))).to.eql(["shadowed-flag"]);
  });

  it("can be combined with positional arguments", () => {
    const cli = command({ args: "file?:s", commands: { build: {} } });
    expect(cli.parse(["build"]).command).to.equal("build");
    expect(cli.parse(words("-- build")).args).to.eql({ file: "build" });
    expect(() => cli.parse(words("biuld x"))).to.throw('did you mean the command "build"?');
  });
});

describe("a definition", () => {
  it("is refused exactly when two of its keys give the same flag name", () => {
    const key = textOf([..."aAbB1_-"], 4).map((tail) => `a${tail}`);
    fc.assert(
      fc.property(fc.uniqueArray(key, { minLength: 2, maxLength: 12 }), (keys) => {
        const define = () =>
          command({ flags: Object.fromEntries(keys.map((each) => [each, "s"])) });
        if (new Set(keys.map(kebabCase)).size < keys.length) expect(define).to.throw("are both");
        else define();
      }),
    );
  });

  it("is read once, so a later change to it has no effect", () => {
    const x = { type: "[]..s", default: ["a"], short: "y" };
    const definition = { commands: { a: { flags: { x } as object } } };
    const cli = command(definition as object) as any;
    x.default.push("b");
    x.short = "z";
    Object.assign(definition.commands.a.flags, { other: "b" });
    expect([cli.parse(["a"]).flags, cli.parse(words("a -y c")).flags]).to.eql([
      { x: ["a"] },
      { x: ["c"] },
    ]);
  });
});

describe("a bad definition", () => {
  const cases: [object, string][] = [
    [{ flags: { x: { type: "b", short: "5" } } }, "not a digit"],
    [{ flags: { x: { type: "b", short: "xy" } } }, "one character"],
    [{ flags: { a: "b", all: { type: "b", short: "a" } } }, "are both -a"],
    [{ flags: { dryRun: "b", "dry-run": "b" } }, "are both --dry-run"],
    [{ flags: { useHTTP: "b", useHttp: "b" } }, "are both --use-http"],
    [{ flags: { A: "b", all: { type: "b", short: "A" } } }, "are both -A"],
    [
      { flags: { dryRun: "b" }, commands: { a: { flags: { "dry-run": "b" } } } },
      "as its parent does",
    ],
    [{ flags: { "--x": "b" } }, "no leading dash"],
    [{ flags: { x: {} } }, "needs a type"],
    [
      { flags: { x: { type: "ui8", default: 256 } } },
      "the default, 256, is not a valid uint8: the range is 0 to 255",
    ],
    [{ flags: { x: { type: "i", default: "1" } } }, "expected a whole number"],
    [{ flags: { x: { type: "[]2i", default: [1] } } }, "a list with 2 values"],
    [{ flags: { x: { type: "i", default: 1, required: true } } }, "cannot have a default"],
    [{ flags: { x: { type: "s", separator: "," } } }, "needs a list type"],
    [{ flags: { x: { type: "s", defualt: "" } } }, 'did you mean "default"?'],
    [{ flags: { json: "b", x: "b" }, exclusive: [["jsno", "x"]] }, 'did you mean "json"?'],
    [{ flags: { a: "b", b: "b" }, together: ["a", "b"] }, "a list of groups"],
    [{ args: "a:i", argHelp: { b: "" } }, "not in args"],
    [{ commands: { a: { aliases: ["b"] }, b: {} } }, 'two commands are called "b"'],
    [{ commands: { "a b": {} } }, "one word"],
    [{ commands: { a: { version: "1" } } }, 'command "a": unknown option "version"'],
    [{ help: 1 }, "help must be a string"],
  ];
  for (const [definition, message] of cases) {
    it(`throws when it is made: ${JSON.stringify(definition)}`, () => {
      expect(() => command(definition)).to.throw(TypeError, message);
    });
  }

  it("throws a FormatError that names the location of an invalid format", () => {
    const define = (definition: object) => () => command(definition);
    expect(define({ commands: { a: { args: "3i" } } })).to.throw(
      FormatError,
      'command "a", args: a count',
    );
    for (const type of ["is", "n:i", "[]i"]) {
      expect(codesOf(define({ flags: { x: type } }))).to.eql(["invalid-flag-type"]);
    }
  });
});

describe("a command's static types", () => {
  const preamble = `
    import { builtins, command, oneOf, type CommandDefinition, type SubcommandDefinition } from "argform";
    const line = command({
      types: builtins.with(oneOf("lvl", ["a", "b"])),
      flags: { port: { type: "ui16", default: 80 }, dryRun: "b", level: "lvl" },
      commands: {
        push: { args: "src:[]1..s dest:s", flags: { id: { type: "i64", required: true } } },
        remote: { commands: { add: { args: "si", flags: { port: "[]2*s" } } } },
      },
    }).parse();`;
  checkTypes(preamble, [
    ["const path = line.command;", '"" | "push" | "remote" | "remote add"'],
    [
      'if (line.command !== "") throw 0; const flags = line.flags;',
      '{ port: number; dryRun: boolean; level: "a" | "b" | undefined; }',
    ],
    [
      'if (line.command !== "push") throw 0; const got = [line.args, line.flags.id] as const;',
      "readonly [{ src: string[]; dest: string; }, bigint]",
    ],
    [
      'if (line.command !== "remote add") throw 0; const port = line.flags.port;',
      "[Ref<string>, Ref<string>] | undefined",
    ],
    [
      'const all = command({ commands: { a: { args: "i" } } }).parse();',
      '{ command: ""; flags: {}; args: []; } | { command: "a"; flags: {}; args: [number]; }',
    ],
    [
      "declare const a: SubcommandDefinition; const path = command({ commands: { a } }).parse().command;",
      '"" | "a" | `a ${string}`',
    ],
    [
      "declare const commands: Record<string, SubcommandDefinition>; const path = command({ commands }).parse().command;",
      "string",
    ],
    ["line.flags.id;", /Property 'id' does not exist/],
    ["const empty = command({}).parse();", '{ command: ""; flags: {}; args: []; }'],
    [
      'const tags = command({ flags: { t: { type: "[]..s", default: ["a"] } } }).parse().flags.t;',
      "string[]",
    ],
    [
      'const x = command({ flags: { x: { type: "s", default: process.env.X } } }).parse().flags.x;',
      "string | undefined",
    ],
    ["const x = command({ flags: { x: String(1) } }).parse().flags.x;", "unknown"],
    [
      "declare const loose: CommandDefinition; const path = command(loose).parse().command;",
      "string",
    ],
    [
      'command({ flags: { port: { type: "ui16", default: "80" } } });',
      /Type 'string' is not assignable to type 'number'/,
    ],
    [
      'command({ commands: { a: { flags: { n: { type: "i64", default: 1 } } } } });',
      /not assignable to type 'bigint'/,
    ],
    ['command({ flags: { port: "u16" } });', /Invalid format: unknown type 'u16'; write 'ui16'/],
    ['command({ flags: { port: "is" } });', /a flag's type is one specifier/],
    ['command({ commands: { a: { args: "3i" } } });', /Invalid format: a count goes after/],
    ['command({ flags: { x: { type: "s", defualt: "" } } });', /Unknown option 'defualt'/],
    ['command({ flags: { a: "b", b: "b" }, exclusive: [["a", "c"]] });', /'"c"' is not assignable/],
  ]);
});
