import { expect } from "chai";
import fc from "fast-check";
import { parseFloat, type NumError } from "../../src/strconv";
import { numberText, textOf } from "../support/arbitraries";
import { checkReadings, codesOf, read } from "../support/outcomes";

describe("the built-in types", () => {
  checkReadings([
    ["i", "010", 10],
    ["i", "-0", 0],
    ["i", "+5", 5],
    ["i", "-0x1F", -31],
    ["i", "0o17", 15],
    ["i", "0b101", 5],
    ["i", "1_000", 1000],
    ["i", "9007199254740991", Number.MAX_SAFE_INTEGER],
    ["i", "9007199254740992", /out of range for int .*i64/],
    ["i", "_1", /not a valid int/],
    ["i", "1__0", /not a valid int/],
    ["i", "0x", /not a valid int/],
    ["i", "-", /not a valid int/],
    ["i", "12abc", /write a whole number/],
    ["i", "1,5", /no comma/],
    ["i", "1.5", /no decimal point/],
    ["i", "1e3", /no exponent/],
    ["i", "", /it is empty/],
    ["i", " 5", /remove the space/],
    ["i", "5\r", /"5\\r".*carriage return/],
    ["i", "\u22125", /typographic minus/],
    ["i64", "9007199254740993", 9007199254740993n],
    ["ui", "-1", /out of range for uint .*cannot be negative/],
    ["by", "256", /out of range for uint8 \(0 to 255\)$/],
    ["r", "65", 65],
    ["r", "7", 7],
    ["r", "A", 65],
    ["r", "-", 45],
    ["r", "😀", 0x1f600],
    ["r", "'7'", 55],
    ["r", "'\\n'", 10],
    ["r", "U+1F600", 0x1f600],
    ["r", "U+110000", /no such character/],
    ["r", "2147483648", /out of range/],
    ["r", "ab", /one code point/],
    ["r", "''", /one code point/],
    ["f", "-0", -0],
    ["f", "0x1p-2", 0.25],
    ["f", "-inf", -Infinity],
    ["f", "0x10", /not a valid float64/],
    ["f", "1,5", /decimal point and no comma/],
    ["f", "1e999", /out of range/],
    ["f32", "1.00000017881393432617187499", 1.0000001192092896],
    ["f32", "1e39", /out of range for float32/],
    ["c", "1+2i", { re: 1, im: 2 }],
    ["c64", "(0.1-2i)", { re: Math.fround(0.1), im: -2 }],
    ["c64", "1e39i", /out of range/],
    ["c", "1 + 2i", /no spaces/],
    ["b", "T", true],
    ["b", "0", false],
    ["b", "yes", /write "true"$/],
    ["b", "off", /write "false"$/],
    ["s", " --x\r", " --x\r"],
  ]);

  for (const bits of [8n, 16n, 32n, 64n]) {
    it(`accepts exactly the range of ${bits}-bit integers`, () => {
      const half = 1n << (bits - 1n);
      for (const [code, min, max] of [
        ["i", -half, half - 1n],
        ["ui", 0n, 2n * half - 1n],
      ] as const) {
        for (const limit of [min, max]) {
          expect(read(`${code}${bits}`, `${limit}`)).to.equal(bits === 64n ? limit : Number(limit));
        }
        for (const beyond of [min - 1n, max + 1n]) {
          expect(codesOf(() => read(`${code}${bits}`, `${beyond}`))).to.eql(["out-of-range"]);
        }
      }
    });
  }

  it("parses a float64 as strconv.parseFloat does, including on the fast paths", () => {
    const texts = fc.oneof(
      numberText,
      textOf([..."0123456789.- \t,/"], 17),
      fc.double().map(String),
    );
    fc.assert(
      fc.property(texts, (text) => {
        let expected: number;
        try {
          expected = parseFloat(text, 64);
        } catch (error) {
          const code = (error as NumError).kind === "range" ? "out-of-range" : "invalid-value";
          expect(codesOf(() => read("f", text))).to.eql([code]);
          return;
        }
        expect(read("f", text)).to.eql(expected);
      }),
      { numRuns: 5000 },
    );
  });
});
