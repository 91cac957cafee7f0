import { execFileSync } from "node:child_process";
import { join } from "node:path";
import { expect } from "chai";
import fc from "fast-check";
import { exactDecimal } from "../../src/strconv/decimal";
import { numberText, textOf } from "../support/arbitraries";
import { answer, type GoCall } from "../support/go-calls";
import { runs } from "../support/seed";
import { floatToHex, hexToFloat, parseLines } from "../support/vectors";
import { describeWithData } from "./folder";

const { constant, constantFrom, integer, oneof, tuple } = fc;

const hexDigits = (length: number) =>
  fc.string({ unit: constantFrom(..."0123456789abcdef"), minLength: length, maxLength: length });
const float = oneof(
  hexDigits(16).map(hexToFloat),
  hexDigits(8).map(hexToFloat),
  fc.double(),
  integer({ min: -149, max: 127 }).map((exponent) => 2 ** exponent),
  tuple(integer(), integer({ min: 0, max: 12 })).map(([whole, shift]) => whole / 2 ** shift),
);
const nearFloat32Tie = tuple(integer({ min: 0, max: 0x7f7fffff }), constantFrom(-1, 0, 1)).map(
  ([bits, nudge]) => {
    const at = (n: number) => Math.min(hexToFloat(n.toString(16).padStart(8, "0")), 2 ** 128);
    const { digits, point } = exactDecimal((at(bits) + at(bits + 1)) / 2);
    return `${BigInt(digits) * 10n ** 30n + BigInt(nudge)}e${point - digits.length - 30}`;
  },
);
const hexFloat = tuple(textOf([..."0018f"], 18), integer({ min: -1150, max: 1050 })).map(
  ([digits, exponent]) => `0x1.${digits}p${exponent % 2 ? exponent : exponent >> 3}`,
);
const floatText = oneof(numberText, float.map(String), nearFloat32Tie, hexFloat);
const integerCall = tuple(
  oneof(numberText, fc.bigInt({ min: -(2n ** 65n), max: 2n ** 65n }).map(String)),
  oneof(constantFrom(0, 10, 16), integer({ min: 2, max: 36 })),
  // Go reads every number below -1 as -1 at bit size 1, with no error.
  oneof(constantFrom(0, 8, 64), integer({ min: 2, max: 64 })),
);
const style = constantFrom(..."beEfgGxX");
const precision = oneof(constant(-1), integer({ min: 0, max: 30 }));
// Blocks that Unicode has not changed since version 13, which is Go 1.19's.
const rune = oneof(
  integer({ min: -1, max: 0x52f }),
  integer({ min: 0x2000, max: 0x206f }),
  constantFrom(0x3000, 0xe000, 0xfeff, 0xfffd, 0x1f600, 0xe0001, 0x10ffff),
);
const text = fc
  .array(rune.filter((value) => value >= 0))
  .map((runes) => String.fromCodePoint(...runes));
const literal = tuple(
  constantFrom(..."\"'`"),
  textOf(
    String.raw`\ " ' ${"`"} a é 😀 \n \x41 \xc3\xa9 \101 \400 \u00e9 \ud800 \U0001F600 \q`
      .split(" ")
      .concat("\n", "\r"),
    3,
  ),
).map(([mark, body]) => mark + body + mark);

const duration = oneof(
  textOf("0 1 25 999 2562047 . .5 - + ns us µs ms s m h".split(" "), 6),
  tuple(fc.nat(5000), fc.nat(1e9), constantFrom("ns", "us", "ms", "s", "m", "h")).map(
    ([whole, fraction, unit]) => `${whole}.${fraction}${unit}`,
  ),
);
const address = oneof(
  fc.ipV4Extended(),
  fc.ipV6(),
  textOf(": : :: 0 0:0 1 ffff AB 1.2.3.4 1.2.3 01.2.3.4 . %e".split(" "), 9)
    // Go 1.19 accepts a group of five digits and a second "%". This package refuses both.
    .filter((candidate) => !/\w{5}|%.*%/.test(candidate)),
);
const flagWord = textOf(
  "- - -- = v n h color offset id name ratio wait 1 0x1f 08 _ 1s true".split(" "),
  4,
);

const generators: Record<string, fc.Arbitrary<unknown[]>> = {
  parseInt: integerCall,
  parseUint: integerCall,
  parseFloat: tuple(floatText, constantFrom(32, 64)),
  parseComplex: tuple(
    oneof(
      numberText,
      tuple(floatText, constantFrom("+", "-"), floatText, constant("i")).map((all) => all.join("")),
    ),
    constantFrom(64, 128),
  ),
  formatInt: tuple(
    fc.bigInt({ min: -(2n ** 63n), max: 2n ** 63n - 1n }).map(String),
    integer({ min: 2, max: 36 }),
  ),
  formatFloat: tuple(float.map(floatToHex), style, precision, constantFrom(32, 64)),
  formatComplex: tuple(
    float.map(floatToHex),
    float.map(floatToHex),
    style,
    precision,
    constant(128),
  ),
  quote: tuple(text),
  quoteToASCII: tuple(text),
  quoteToGraphic: tuple(text),
  canBackquote: tuple(text),
  quoteRune: tuple(rune),
  quoteRuneToASCII: tuple(rune),
  quoteRuneToGraphic: tuple(rune),
  isPrint: tuple(rune),
  isGraphic: tuple(rune),
  unquote: tuple(literal),
  duration: tuple(duration),
  ip: tuple(address),
  cidr: tuple(
    tuple(
      address.filter((candidate) => !candidate.includes("%")),
      integer({ min: 0, max: 130 }),
    ).map((all) => all.join("/")),
  ),
  flag: fc.array(flagWord, { maxLength: 5 }),
};

function askGo(oracle: string, calls: GoCall[]): GoCall[] {
  const input = calls.map((call) => JSON.stringify(call)).join("\n");
  return parseLines(
    execFileSync("go", ["run", oracle], { input, encoding: "utf8", maxBuffer: 2 ** 30 }),
  );
}

describeWithData("oracle", "Go's standard library, on generated inputs", (folder) => {
  const oracle = join(folder, "oracle.go");
  for (const [fn, generator] of Object.entries(generators)) {
    it(`agrees on ${fn}`, () => {
      const answers = askGo(
        oracle,
        fc.sample(generator, runs * 10).map((args) => ({ fn, args })),
      );
      expect(answers).to.have.length(runs * 10);
      for (const go of answers) {
        // The oracle calls bytes that are not UTF-8 "invalid". A string cannot hold them.
        if (fn === "unquote" && go.error === "invalid") go.error = "syntax";
        expect(answer(go), JSON.stringify(go)).to.deep.equal(go);
      }
    });
  }
});
