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
        text.filter((tag) => !tag.includes(",")),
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
    for (const change of [{ tag: [] }, { tag: ["a,b"] }, { port: 70000 }]) {
      const changed = { ...result, flags: { ...result.flags, ...change } };
      expect(codesOf(() => ship.stringify(changed as never))).to.eql(["cannot-stringify"]);
    }
  });
});
