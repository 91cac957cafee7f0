import { inspect } from "node:util";
import { expect } from "chai";
import { command, parse } from "../../src";
import { codesOf } from "../support/outcomes";
import { words } from "./ship";

const define = (x: object, more = {}): any =>
  command({ name: "x", flags: { x, n: "b" }, args: "[]..s", ...more } as object);

const minify = { type: "s", bare: true, names: ["--minify", "--no-minify"] };
const color = { type: "s(auto|never)=auto", names: ["--color"], bare: "auto", negated: "never" };
const tags = { type: "[]1..s", names: ["--tag"], negated: [], default: ["d"] };
const arg = { type: "[]2s", repeat: true, names: ["--arg"] };
const context = { type: "ui", names: ["-C", "-<n>"] };
const force = { type: "b", takes: "boolean", names: ["--force", "-f"] };

describe("the ways in which a flag takes values and is negated", () => {
  const cases: [object, string, unknown, string[]?, object?][] = [
    [minify, "--no-minify a", false, ["a"]],
    [minify, "--no-minify --minify", true],
    [{ ...minify, negated: null }, "--no-minify", null],
    [minify, "", false, [], { config: { x: false } }],
    [color, "--no-color", "never"],
    [color, "", "never", [], { config: { x: false } }],
    [tags, "--tag a --no-tag", []],
    [tags, "--tag a --no-tag --tag b", ["b"]],
    [{ type: "[]..2s", takes: "many", negated: [] }, "-x a b --no-x -x c d e", ["c", "d"], ["e"]],
    [{ type: "i", keyed: true, negated: {} }, "-x a=1 --no-x -x b=2", { b: 2 }],
    [{ type: "b", names: ["--no-color"], default: true, negated: false }, "--no-color", false],
    [
      arg,
      "--arg a 1 --arg b 2 c",
      [
        ["a", "1"],
        ["b", "2"],
      ],
      ["c"],
    ],
    [arg, "", []],
    [
      arg,
      "",
      [
        ["a", "1"],
        ["b", "2"],
      ],
      [],
      { config: { x: [["a", "1"], "b 2"] } },
    ],
    [{ type: "i", repeat: true, bare: true, default: [1] }, "-x -x 2", [true, 2]],
    [
      { type: "[]1..s", repeat: true, takes: "many" },
      "-x a b -x c -- d",
      [["a", "b"], ["c"]],
      ["d"],
    ],
    [force, "--force false a", false, ["a"]],
    [force, "-nf true true", true, ["true"]],
    [force, "--force no", true, ["no"]],
    [force, "--no-force true", false, ["true"]],
    [context, "-15", 15],
    [context, "-n2 -- -3", 2, ["-3"]],
    [context, "-1n20", 20],
    [{ type: "ui", names: ["-<n>"] }, "-7 -1.5", 7, ["-1.5"]],
    [
      { type: "s", keyed: true, bare: "1", short: "D" },
      "-DDEBUG -D A=b -D C d",
      { DEBUG: "1", A: "b", C: "1" },
      ["d"],
    ],
    [{ type: "s", keyed: true, bare: true }, "-x A", { A: true }],
    [{ type: "s", keyed: true, bare: "1" }, "", { A: "1" }, [], { config: { x: { A: true } } }],
    [{ type: "i(1..)", count: true, default: 1 }, "-xx", 3],
    [{ type: "i=2", count: true }, "-x --no-x -x", 1],
    [{ type: "[]..s", separator: ",", default: ["d"] }, "--x=", []],
    [{ type: "[]..s", separator: "," }, "--x=a,", ["a", ""]],
    [{ type: "s", keyed: true, separator: ",", default: { a: "b" } }, "--x=", {}],
  ];
  for (const [x, line, expected, args = [], sources = {}] of cases) {
    it(`${inspect(x, { breakLength: 200 })} reads and writes "${line}"`, () => {
      const cli = define(x);
      const result = cli.parse(words(line), sources);
      expect([result.flags.x, result.args[0]]).to.eql([expected, args]);
      expect(cli.parse(cli.stringify(result))).to.eql(result);
    });
  }

  it("refuses a value after a negation, an occurrence with too few values, and a literal -<n>", () => {
    expect(codesOf(() => define(minify).parse(["--no-minify=x"]))).to.eql(["unexpected-value"]);
    expect(
      codesOf(() =>
        define({ type: "[]2..s", repeat: true, takes: "many" }).parse(words("-x a b -x c")),
      ),
    ).to.eql(["wrong-value-count"]);
    expect(codesOf(() => define(context).parse(["-<n>"]))).to.eql(["unknown-flag"]);
  });

  it("reads no environment variable with env: false", () => {
    const cli = command({
      envPrefix: "A",
      flags: { x: { type: "s", env: false }, y: { type: "s", env: false } },
    });
    expect(cli.parse([], { env: { A_X: "1" } }).flags.x).to.equal(undefined);
  });

  const helpRows: [object, string][] = [
    [minify, "--minify [string], --no-minify"],
    [color, "--color [auto|never], --no-color (alone: auto; negated: never; default: auto)"],
    [{ type: "b", names: ["--no-color"], default: true, negated: false }, "--no-color"],
    [arg, "--arg <string>{2} (repeatable)"],
    [context, "-C <uint>, -<n>"],
    [force, "-f, --force [true|false]"],
    [{ type: "s", keyed: true, bare: "1", names: ["-D"] }, "-D <key[=string]>... (alone: 1)"],
  ];
  for (const [x, row] of helpRows) {
    it(`appears in help as ${row}`, () => {
      expect(define(x).help("", { width: 200 }).replace(/ +/g, " ").split("\n")).to.include(
        ` ${row}`,
      );
    });
  }

  const refused: [object, string][] = [
    [{ type: "b", repeat: true }, 'write type: "i", count: true'],
    [{ type: "[]..s", repeat: true }, "remove repeat"],
    [{ type: "s=a", repeat: true }, "repeat takes a list"],
    [{ type: "s", takes: "boolean" }, 'write type: "b"'],
    [{ type: "b", names: ["-<n>"] }, "needs a flag that takes one value"],
    [{ type: "i", negated: "x" }, 'the negated value, "x", is not a valid int'],
    [{ type: "s", env: true }, "env is the name of a variable, or false"],
  ];
  for (const [x, message] of refused) {
    it(`throws: ${message}`, () => {
      expect(() => define(x)).to.throw(TypeError, message);
    });
  }
});

describe('the first value of a takes: "many" flag', () => {
  const many = { type: "[]..s", takes: "many", names: ["--exclude"] };

  for (const syntax of [undefined, "getopt"]) {
    it(`follows the rule of a string flag, in the ${syntax ?? "default"} syntax`, () => {
      const list = define(many, { syntax });
      const single = define({ type: "s", names: ["--exclude"] }, { syntax });
      for (const value of ["-min.svg", "--other", "—Anonymous", "-5", "-n", "--exclud", "--"]) {
        const expected = single.safeParse(["--exclude", value]).value?.flags.x;
        const actual = list.safeParse(["--exclude", value]).value?.flags.x;
        expect(actual, value).to.eql(expected && [expected]);
      }
    });
  }

  it("may start with a dash in every occurrence, with or without repeat", () => {
    const parse = (x: object, line: string) => define(x).parse(words(line)).flags.x;
    const line = "--exclude -min.svg a --exclude -b";
    expect(parse(many, line)).to.eql(["-min.svg", "a", "-b"]);
    expect(parse({ ...many, repeat: true }, line)).to.eql([["-min.svg", "a"], ["-b"]]);
  });

  it("is the only one that may look like a flag, and only if it is required", () => {
    expect(codesOf(() => define(many).parse(words("--exclude a -b")))).to.eql(["unknown-flag"]);
    const optional = define({ ...many, bare: true });
    expect(codesOf(() => optional.parse(words("--exclude -b")))).to.eql(["unknown-flag"]);
  });
});

describe("the range of an unbounded integer", () => {
  it("is shown only when the value is out of that range", () => {
    expect(() => parse("i", ["x"])).to.throw("is not a valid int: write");
    expect(() => parse("ui(1..)", ["x"])).to.throw("is not a valid uint (at least 1): write");
    expect(() => parse("i", ["9".repeat(20)])).to.throw(
      "int (-9007199254740991 to 9007199254740991)",
    );
  });
});
