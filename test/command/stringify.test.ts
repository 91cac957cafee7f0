import { expect } from "chai";
import fc from "fast-check";
import { command } from "../../src";
import { anyText } from "../support/arbitraries";
import { codesOf } from "../support/outcomes";
import { ship, words } from "./ship";

describe("a command's stringify", () => {
  it("gives an argv that parses back to the same result", () => {
    const text = fc.oneof(
      anyText,
      fc.constantFrom("--", "--all", "-h", "push", "help", "\u2014all", ""),
    );
    const flags = fc.record({
      port: fc.nat(65535),
      name: fc.option(text, { nil: undefined }),
      ratio: fc.option(fc.double(), { nil: undefined }),
      all: fc.boolean(),
      color: fc.boolean(),
      level: fc.constantFrom("debug", "info", undefined),
      tag: fc.array(
        text.filter((tag) => /^[^,]+$/.test(tag)),
        { minLength: 1 },
      ),
      at: fc.tuple(fc.double(), fc.double()),
      force: fc.boolean(),
    });
    const args = fc.record({ src: fc.array(text, { minLength: 1 }), dest: text });
    fc.assert(
      fc.property(flags, args, (flagValues, argValues) => {
        const result = {
          command: "push",
          flags: { ...flagValues },
          args: { ...argValues },
        } as const;
        expect(ship.parse(ship.stringify(result))).to.eql(result);
      }),
    );
  });

  it("does so for every option of a flag and a command", () => {
    const cli = command({
      flags: {
        names: { type: "s", names: ["-name"] },
        digit: { type: "b", names: ["-6"], default: true },
        bare: { type: "s", bare: true },
        attached: { type: "s", names: ["-u"], takes: "attached", bare: "all" },
        any: { type: "s", names: ["-e"], takes: "any" },
        pair: { type: "[]2s", takes: "any" },
        many: { type: "[]1..s", takes: "many", bare: true },
        count: { type: "ui8", count: true, needs: ["level"] },
        keyed: { type: "s", keyed: true },
        three: { type: "b", default: null },
        level: "s(a|b)=a",
        secret: { type: "s", secret: true },
      },
      defaultCommand: "plain",
      commands: {
        plain: { args: "[]..s" },
        first: { args: "[]..s", flagsFirst: true },
        loose: { args: "[]..s", unknownFlags: "args" },
        tail: { args: "[]..s", rest: "[]..s" },
      },
    });
    const text = fc.oneof(
      anyText,
      fc.constantFrom("--", "-6", "-e", "=", "--bare", "first", "help", ""),
    );
    const maybe = <Value>(value: fc.Arbitrary<Value>) =>
      fc.option(value, { nil: undefined, freq: 2 });
    const flags = fc.record({
      names: maybe(text),
      digit: fc.boolean(),
      bare: maybe(fc.oneof(text, fc.constant(true))),
      attached: maybe(text),
      any: maybe(text),
      pair: maybe(fc.tuple(text, text)),
      many: maybe(fc.oneof(fc.array(text, { minLength: 1 }), fc.constant(true))),
      count: fc.nat(3),
      keyed: fc.dictionary(
        text.filter((key) => /^[^=]+$/.test(key)),
        text,
        { maxKeys: 2, noNullPrototype: true },
      ),
      three: fc.constantFrom(true, false, null),
      level: fc.constantFrom("a", "b"),
      secret: maybe(text),
    });
    const list = fc.array(text, { maxLength: 3 });
    const others = fc.oneof(
      fc.record({ command: fc.constantFrom("plain", "first", "loose"), args: fc.tuple(list) }),
      fc.record({
        command: fc.constant("tail"),
        args: fc.tuple(fc.subarray(["a", "first"])),
        rest: fc.tuple(list),
      }),
    );
    fc.assert(
      fc.property(flags, others, (values, more) => {
        const result = { ...more, flags: { ...values } };
        expect(cli.parse(cli.stringify(result as never))).to.eql(result);
      }),
    );
    const unwritable = { ...cli.parse(["tail"]), args: [["--bare"]] };
    expect(codesOf(() => cli.stringify(unwritable as never))).to.eql(["cannot-stringify"]);
  });

  it("leaves out a default, unless another source could replace it", () => {
    const result = ship.parse(words("-a remote add -1"), { env: {} });
    expect(ship.stringify(result, { env: {} })).to.eql(
      words("remote add --port=8080 --all --tag=latest -- -1"),
    );
    expect(ship.stringify(result, { config: { color: false } })).to.include("--color");
  });

  it("keeps to the groups", () => {
    const cli = command({
      flags: {
        json: "b",
        style: { type: "s", default: "plain", env: "STYLE" },
        user: "s",
        port: { type: "i", default: 1 },
      },
      exclusive: [["json", "style"]],
      together: [["user", "port"]],
    });
    const argv = words("--json --user=a --port=1");
    expect(cli.stringify(cli.parse(argv))).to.eql(argv);
  });

  it("refuses a result that no argv gives", () => {
    const result = ship.parse([]);
    for (const change of [{ tag: [""] }, { tag: ["a,b"] }, { port: 70000 }]) {
      const changed = { ...result, flags: { ...result.flags, ...change } };
      expect(codesOf(() => ship.stringify(changed as never))).to.eql(["cannot-stringify"]);
    }
  });
});
