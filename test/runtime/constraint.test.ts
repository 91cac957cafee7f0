import { expect } from "chai";
import fc from "fast-check";
import { builtins, compile, defineType, oneOf, parse } from "../../src";
import { run } from "../../src/cli/run";
import { extras } from "../../src/types/extras";
import { anyText } from "../support/arbitraries";
import { checkReadings, codesOf, failureOf, read } from "../support/outcomes";

describe("constraints", () => {
  checkReadings([
    ["s(fast|safe)", "safe", "safe"],
    [
      "s(fast|safe)",
      "fats",
      /^argument 1: "fats" is not one of fast, safe; did you mean "fast"\?$/,
    ],
    ["ui16(80|443)", "0x50", 80],
    ["ui16(80|443)", "81", /"81" is not one of 80, 443$/],
    ["ui16(80|443)", "x", /"x" is not one of 80, 443$/],
    ["ip(::1)", "0:0::1", "::1"],
    ["date(2026-01-01)", "2026-01-01T00:00Z", new Date("2026-01-01")],
    ["i(1..10)", "1", 1],
    ["i(1..10)", "10", 10],
    ["i(1..10)", "11", /out of range \(1 to 10\)/],
    ["i(1..10)", "x", /not a valid int \(1 to 10\)/],
    ["ui8(1..32)", "300", /out of range \(1 to 32\)/],
    ["i(..-1)", "0", /out of range \(at most -1\)/],
    ["i64(..9007199254740992)", "9007199254740993", /out of range/],
    ["f(0..1)", "nan", /out of range/],
    ["f(..)", "nan", /out of range/],
    ["f32(0..0.1)", "0.1", Math.fround(0.1)],
    ["dur(1s..1h)", "2h", /^argument 1: "2h" is out of range \(1s to 1h\)$/],
    ["size(..1GiB)", "1024MiB", 2 ** 30],
    ["ui8(1..)", "300", /"300" is out of range \(1 to 255\)$/m],
    ["i8(..5)", "-200", /"-200" is out of range \(-128 to 5\)$/m],
    ["ui(1..)", "-1", /"-1" is out of range \(at least 1\)$/m],
    ["date(2026-01-01..)", "2025-12-31", /out of range \(at least 2026-01-01\)/],
    ["*i(1..2)", "2", { value: 2 }],
  ]);

  it("check each list element, reporting invalid-value for choices and out-of-range for bounds", () => {
    const argv = ["a", "c", "0", "1"];
    expect(codesOf(() => parse("[]2s(a|b) []2i(1..)", argv))).to.eql([
      "invalid-value",
      "out-of-range",
    ]);
  });

  it("check a complex number that is given as two arguments", () => {
    expect(parse("c(1+2i)", ["1", "2"])).to.eql([{ re: 1, im: 2 }]);
    expect(codesOf(() => parse("c(1+2i)", ["1", "3"]))).to.eql(["invalid-value"]);
  });

  it("work for custom types", () => {
    class Percent {
      code = "pct";
      name = "percentage";
      #scale = 100;
      parse(text: string) {
        return Number.parseFloat(text) / this.#scale;
      }
    }
    const types = builtins.with(defineType(new Percent()), oneOf("lvl", ["a", "b", "c"]));
    expect(read("pct(10%..50%)", "25%", types)).to.equal(0.25);
    expect(() => read("pct(10%..50%)", "60%", types)).to.throw("out of range (10% to 50%)");
    expect(() => read("lvl(a|b)", "c", types)).to.throw("not one of a, b");
  });

  it("compare opaque objects by their formatted text", () => {
    const contents = new WeakMap<object, string>();
    const opaque = defineType({
      code: "op",
      name: "opaque",
      parse: (text) => ((value) => (contents.set(value, text), value))({}),
      format: (value) => contents.get(value)!,
    });
    const form = compile("op(a|b)", { types: builtins.with(opaque) });
    expect(["b", "c"].map((text) => form.safeParse([text]).ok)).to.eql([true, false]);
  });

  const invalidFormats = [
    ["i(1|x)", "invalid-constraint", "x", '"x" is not a valid int'],
    ["dur(1..1h)", "invalid-constraint", "1", "needs a unit"],
    ["dur(1h..1s)", "invalid-constraint", "(1h..1s)", "write 1s..1h"],
    ["f(nan..)", "invalid-constraint", "(nan..)", "NaN cannot be a bound"],
    ["url(..)", "invalid-constraint", "(..)", "has no order"],
    ["ui8=256", "invalid-default", "256", "out of range"],
    ["i(1..3)=4", "invalid-default", "4", "out of range (1 to 3)"],
  ] as const;
  for (const [format, code, marked, reason] of invalidFormats) {
    it(`refuse the format ${format}`, () => {
      const { issues } = failureOf(() => compile<string, any>(format, { types: extras }));
      expect(issues.map((issue) => issue.code)).to.eql([code]);
      expect(format.slice(issues[0]!.span!.start, issues[0]!.span!.end)).to.equal(marked);
      expect(issues[0]!.message).to.include(reason);
    });
  }

  it("accept any quoted text as a choice or a default, and stringify it", () => {
    const quoted = (text: string) => `"${text.replace(/["\\]/g, "\\$&")}"`;
    fc.assert(
      fc.property(anyText, anyText, (first, second) => {
        const form = compile(`s(${quoted(first)}|${quoted(second)})=${quoted(second)}`);
        expect([form.parse([]), form.parse(form.stringify([first]))]).to.eql([[second], [first]]);
      }),
    );
  });
});

describe("defaults", () => {
  const format = "mode:s(fast|safe) jobs:ui8(1..32)=4 wait:dur(1s..1h)=30s";
  const form = compile(format, { types: extras });

  it("are used for missing arguments", () => {
    expect(form.parse(["fast"])).to.eql({ mode: "fast", jobs: 4, wait: 30_000 });
    expect(form.parse(["safe", "8"])).to.eql({ mode: "safe", jobs: 8, wait: 30_000 });
    expect(parse('dir:s=.. name:s="" last:i', ["1"])).to.eql({ dir: "..", name: "", last: 1 });
  });

  it("are never shared between results", () => {
    const pointer = compile("*i=1");
    pointer.parse([])[0].value = 2;
    expect(pointer.parse([])).to.eql([{ value: 1 }]);
  });

  it("appear in usage and are written by stringify", () => {
    expect(form.usage).to.equal(
      "<mode:fast|safe> [jobs:uint8(1..32)=4] [wait:duration(1s..1h)=30s]",
    );
    expect(form.stringify(form.parse(["fast"]))).to.eql(["fast", "4", "30s"]);
    expect(() => form.stringify({ mode: "fast", jobs: 33, wait: 1000 })).to.throw("(1 to 32)");
  });

  it("work in the executable", async () => {
    expect((await run(["--shell", "--", format, "fast"])).stdout).to.equal(
      "mode='fast'\njobs='4'\nwait='30s'\n",
    );
    const rows = JSON.parse((await run(["--explain", "--json", format])).stdout);
    expect(rows.map(({ range, typescript }: any) => [range, typescript])).to.eql([
      ["fast, safe", '"fast" | "safe"'],
      ["1 to 32", "number"],
      ["1s to 1h", "number"],
    ]);
    expect((await run(["--lint", "i(2..1)"])).stdout).to.include("[invalid-constraint]");
  });
});
