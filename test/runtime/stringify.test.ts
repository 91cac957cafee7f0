import { expect } from "chai";
import fc from "fast-check";
import { builtins, compile, defineType } from "../../src";
import { extras } from "../../src/types/extras";
import { anyText } from "../support/arbitraries";
import { codesOf } from "../support/outcomes";

const int64 = fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n });
const canonical = (code: string) => (text: string) => extras.get(code)!.parse(text, undefined);
const address = fc.oneof(fc.ipV4(), fc.ipV6()).map(canonical("ip"));

const VALUES: Record<string, fc.Arbitrary<unknown>> = {
  i: fc.maxSafeInteger(),
  i8: fc.integer({ min: -128, max: 127 }),
  i64: int64,
  ui: fc.maxSafeNat(),
  ui64: int64.map((value) => value + 2n ** 63n),
  r: fc.integer(),
  by: fc.nat(255),
  f: fc.double(),
  f32: fc.float(),
  c: fc.record({ re: fc.double(), im: fc.double() }, { noNullPrototype: true }),
  c64: fc.record({ re: fc.float(), im: fc.float() }, { noNullPrototype: true }),
  b: fc.boolean(),
  s: anyText,
  dur: fc.oneof(
    fc.integer().map((micro) => micro / 1000),
    fc.integer().map((n) => n * 4000),
  ),
  dur64: int64,
  ip: address,
  cidr: fc.record({ address, prefix: fc.nat(32) }, { noNullPrototype: true }),
  size: fc.maxSafeNat(),
  url: fc.webUrl({ withQueryParameters: true }).map(canonical("url")),
  date: fc.date({ noInvalidDate: true }),
};

describe("stringify", () => {
  it("is tested for every code", () => {
    expect(Object.keys(VALUES)).to.include.members([...extras.codes]);
  });

  for (const [specifier, value] of Object.entries(VALUES)) {
    it(`gives an argv that parses back for ${specifier}`, () => {
      const form = compile<string, any>(`a:*${specifier} b:[]..${specifier}`, { types: extras });
      fc.assert(
        fc.property(value, fc.array(value, { maxLength: 3 }), (first, rest) => {
          const values = { a: { value: first }, b: rest };
          const again = form.parse(form.stringify(values));
          expect(again).to.eql(values);
          expect(form.stringify(again)).to.eql(form.stringify(values));
        }),
      );
    });
  }

  const unwritable: [string, unknown][] = [
    ["i8", [128]],
    ["i", [1.5]],
    ["i", ["1"]],
    ["i64", [2 ** 53]],
    ["f32", [1e39]],
    ["s", [undefined]],
    ["dur", [1e-7]],
    ["date", [new Date(NaN)]],
    ["[]2i", [[1]]],
    ["*i", [1]],
    ["i", [1, 2]],
    ["a:i", [1]],
    ["a?:i b?:i", { b: 1 }],
    ["[]..2i[]..i", [[1], [2]]],
  ];
  unwritable.forEach(([format, values], index) => {
    it(`refuses what ${format} cannot hold (${index})`, () => {
      const form = compile(format, { types: extras });
      expect(codesOf(() => form.stringify(values as never))).to.eql(["cannot-stringify"]);
    });
  });

  it("uses String(value) for a type with no format function, if that text parses back", () => {
    const types = builtins.with(
      defineType({ code: "n", name: "number", parse: Number }),
      defineType({ code: "half", name: "half", parse: (text) => Number(text) / 2 }),
    );
    expect(compile("n", { types }).stringify([2])).to.eql(["2"]);
    expect(() => compile("half", { types }).stringify([2])).to.throw("needs a format function");
  });
});
