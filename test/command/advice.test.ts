import { expect } from "chai";
import { command, defineFlags } from "../../src";
import { compileModules } from "../support/compiler";

const flag = (x: object | string, more = {}) => ({ flags: { x, y: "b" }, ...more });
const args = "[]..s";

/** Each is a compile error and a thrown one, and both hold the text. */
const FAULTS: [object, string][] = [
  [flag({ type: "s", description: "" }), "write help"],
  [flag({ type: "s", describe: "" }), "write help"],
  [flag({ type: "s", alias: "p" }), "write short"],
  [flag({ type: "s", choices: ["a"] }), "s(fast|safe)"],
  [flag({ type: "s", parse: 1 }), "a type of your own"],
  [flag({ type: "s", coerce: 1 }), "a type of your own"],
  [flag({ type: "s", multiple: true }), "write a slice type"],
  [flag({ type: "s", demandOption: true }), "write required: true"],
  [{ name: "x", description: "" }, "write help"],
  [{ name: "x", options: {} }, "write flags"],
  [{ commands: { a: { help: "", action: 1 } } }, "pass the handlers to cli.run"],
  [{ description: "" }, "write help"],
  [{ commands: { a: { description: "" } } }, "write help"],
  [flag({ description: "", short: "d" }), "write help"],
  [flag({ short: "d" }), "type"],
  [flag({ type: "b", complete: "file" }), "complete has no meaning"],
  [flag({ type: "b", section: "" }), "a string that is not empty"],
  [flag("[]s"), "this slice takes nothing"],
  [flag({ type: "b", short: "0" }), "a short name is one character"],
  [flag({ type: "b", short: "ab" }), "a short name is one character"],
  [flag({ type: "b", names: ["out"] }), "in names is no spelling"],
  [flag({ type: "b", names: ["--a=b"] }), "in names is no spelling"],
  [flag({ type: "b", names: [] }), "at least one spelling"],
  [flag({ type: "b", names: ["-<n>"] }), "needs a flag that takes one word"],
  [{ flags: { all: { type: "b", short: "a" }, any: { type: "b", names: ["-a"] } } }, "are both -a"],
  [{ flags: { "--x": "b" } }, "no leading dash"],
  [flag({ type: "s", env: "" }), "env is the name"],
  [flag({ type: "s", required: true, default: "" }), "a required flag has no default"],
  [flag({ type: "s=a", required: true }), "a required flag has no default"],
  [flag({ type: "s=a", default: "b" }), "a default in its type and another"],
  [flag({ type: "s", separator: "," }), "needs a slice type"],
  [flag({ type: "s", keyed: true, separator: "=" }), "keyed cuts a word"],
  [flag({ type: "s=a", keyed: true }), "keyed takes a record"],
  [flag({ type: "[]..s", keyed: true }), "not a slice"],
  [flag({ type: "i", count: true, required: true }), "count cannot be combined"],
  [flag({ type: "b", bare: true }), "bare has no meaning"],
  [flag({ type: "b", placeholder: "p" }), "placeholder has no meaning"],
  [flag({ type: "b", repeat: true }), "a switch cannot repeat"],
  [flag({ type: "[]..s", repeat: true }), "remove repeat"],
  [flag({ type: "s=a", repeat: true }), "repeat takes a list"],
  [flag({ type: "s", takes: "boolean" }), "needs a switch"],
  [flag({ type: "s", takes: "any", bare: "" }), "bare cannot be combined"],
  [flag({ type: "[]2s", takes: "attached" }), "needs a separator"],
  [flag({ type: "[]2s", merge: true }), "merge joins lists or records"],
  [flag({ type: "s", needs: ["x"] }), "it needs itself"],
  [flag({ type: "b", sets: { y: true } }), "a shorthand has no value"],
  [flag({ sets: { z: true } }), "sets names no flag"],
  [flag({ sets: { x: true } }), "write what that sets"],
  [flag("b", { atLeastOne: [["x"]] }), "groups of two or more flags"],
  [{ commands: { "a b": {} } }, "name is one word"],
  [{ flagsFirst: true }, "needs args to hold the words"],
  [{ verbatim: true }, "needs args to hold the words"],
  [{ flagsFirst: true, args, rest: args }, "cannot be combined with rest"],
  [flag("b", { verbatim: true, args }), "verbatim makes every word an argument"],
  [{ defaultCommand: "a", args, commands: { a: {} } }, "args belongs to it"],
  [{ args: "a:s", argHelp: { b: "" } }, "which is not in args"],
  [{ standardFlags: { version: ["-v"] } }, "needs a version to print"],
  [{ standardFlags: { help: [], hlep: [] } }, "nknown option"],
  [{ usageStatus: 256 }, "from 1 to 255"],
];

describe("a faulty definition", () => {
  let compiled: ReturnType<typeof compileModules>;
  before(() => {
    compiled = compileModules(
      FAULTS.map(
        ([definition]) =>
          `import { command } from "argform"; command(${JSON.stringify(definition)});`,
      ),
    );
  });

  FAULTS.forEach(([definition, advice], index) => {
    it(`${JSON.stringify(definition)} is told: ${advice}`, () => {
      expect(compiled[index]!.errors.join("\n")).to.include(advice);
      expect(() => command(definition)).to.throw(advice);
    });
  });

  it("is refused by defineFlags where it is written", () => {
    expect(() => defineFlags({ n: { type: "i", default: 1.5 } })).to.throw(
      TypeError,
      'defineFlags, flag "n"',
    );
    const shared = { q: { sets: { ofParent: 1 } } };
    expect(defineFlags(shared)).to.equal(shared);
  });
});
