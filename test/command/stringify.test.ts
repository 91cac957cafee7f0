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

  it("round-trips every option of a flag and of a command", () => {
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
    const commandAndArguments = fc.oneof(
      fc.record({ command: fc.constantFrom("plain", "first", "loose"), args: fc.tuple(list) }),
      fc.record({
        command: fc.constant("tail"),
        args: fc.tuple(fc.subarray(["a", "first"])),
        rest: fc.tuple(list),
      }),
    );
    fc.assert(
      fc.property(flags, commandAndArguments, (values, otherMembers) => {
        const result = { ...otherMembers, flags: { ...values } };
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

  it("writes a default that a group needs, and leaves out one that would conflict", () => {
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

  it("finds which defaults to write when groups overlap", () => {
    const groups = [
      ["a", "b"],
      ["b", "c"],
      ["a", "c", "d"],
      ["d", "e"],
    ] as const;
    const cli = command({
      flags: { a: "i=1", b: "i=1", c: "i=1", d: "i=1", e: "i=1" },
      exclusive: groups,
      atLeastOne: groups,
    });
    // No other choice of flags has exactly one from each group.
    const argv = words("--b=1 --d=1");
    expect(cli.stringify(cli.parse(argv))).to.eql(argv);
  });

  it("throws for a result that no argv gives", () => {
    const result = ship.parse([]);
    for (const change of [{ tag: [""] }, { tag: ["a,b"] }, { port: 70000 }]) {
      const changed = { ...result, flags: { ...result.flags, ...change } };
      expect(codesOf(() => ship.stringify(changed as never))).to.eql(["cannot-stringify"]);
    }
  });
});

describe("stringify with a secret flag", () => {
  const cli = command({
    flags: {
      user: "s",
      token: { type: "s", secret: true, env: "TOKEN" },
      keys: { type: "[]..s", secret: true, merge: true },
      headers: { type: "s", keyed: true, secret: true, merge: true },
    },
    together: [["user", "token"]],
  });
  const env = { TOKEN: "hunter2" };
  const result = cli.parse(["--user=me"], { env });

  it("leaves the secret out when the environment or a config gives the same value", () => {
    expect(cli.stringify(result, { env })).to.eql(["--user=me"]);
    expect(cli.stringify(result, { env: {}, config: { token: "hunter2" } })).to.eql(["--user=me"]);
  });

  it("writes the secret when the sources give no value, or another one", () => {
    const argv = words("--user=me --token=hunter2");
    expect(cli.stringify(result, { env: {} })).to.eql(argv);
    expect(cli.stringify(result, { env: { TOKEN: "old" } })).to.eql(argv);
  });

  it("writes only the part of a merged secret that the sources lack", () => {
    const sources = { env: {}, config: { keys: ["a"], headers: { auth: "hunter2" } } };
    for (const argv of [[], words("--keys=b --headers=trace=1")]) {
      expect(cli.stringify(cli.parse(argv, sources), sources)).to.eql(argv);
    }
  });

  it("turns off a conflicting flag from a higher source instead of writing the secret", () => {
    const exclusive = command({
      flags: { token: { type: "s", secret: true }, guest: { type: "b", env: "GUEST" } },
      exclusive: [["token", "guest"]],
    });
    const sources = { env: { GUEST: "true" }, config: { token: "hunter2" } };
    const argv = ["--guest=false"];
    expect(exclusive.stringify(exclusive.parse(argv, sources), sources)).to.eql(argv);
  });

  it("leaves the secret out even if the result's uses list it", () => {
    const ordered = command({
      uses: true,
      flags: { all: "b", token: { type: "s", secret: true, env: "TOKEN" } },
    });
    const typed = ordered.parse(words("--token hunter2 --all"), { env });
    expect(ordered.stringify(typed, { env })).to.eql(["--all"]);
  });

  it("does not use the secret to separate an optional value from a command's name", () => {
    const runner = command({
      flags: { color: { type: "s", bare: true }, token: { type: "s", secret: true, env: "TOKEN" } },
      commands: { exec: { verbatim: true, args: "[]..s" } },
    });
    const sources = { env, config: { color: true } };
    expect(runner.stringify(runner.parse(["exec"], sources), sources)).to.eql(["exec"]);
  });
});
