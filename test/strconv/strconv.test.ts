import { expect } from "chai";
import fc from "fast-check";
import * as strconv from "../../src/strconv";
import { answer } from "../support/go-calls";
import "../support/seed";
import { readVectors } from "../support/vectors";

describe("strconv", () => {
  const vectors = readVectors("strconv");
  for (const fn of new Set(vectors.map((vector) => vector.fn))) {
    it(`matches the results recorded from Go for ${fn}`, () => {
      for (const vector of vectors.filter((candidate) => candidate.fn === fn)) {
        expect(answer(vector), JSON.stringify(vector)).to.deep.equal(vector);
      }
    });
  }

  it("throws a NumError with Go's fields and message", () => {
    expect(() => strconv.parseInt("1\n", 10, 8))
      .to.throw(strconv.NumError)
      .that.includes({
        func: "ParseInt",
        num: "1\n",
        kind: "syntax",
        value: undefined,
        message: 'strconv.ParseInt: parsing "1\\n": invalid syntax',
      });
  });

  it("gives the clamped value with a range error", () => {
    const cases: [() => unknown, unknown][] = [
      [() => strconv.parseInt("-129", 10, 8), -128n],
      [() => strconv.parseInt("-2", 10, 1), -1n],
      [() => strconv.parseUint("256", 10, 8), 255n],
      [() => strconv.atoi("9007199254740992"), Number.MAX_SAFE_INTEGER],
      [() => strconv.parseFloat("-1e39", 32), -Infinity],
      [() => strconv.parseComplex("1+1e999i", 128), { re: 1, im: Infinity }],
    ];
    for (const [call, value] of cases) {
      expect(call)
        .to.throw(/value out of range$/)
        .that.deep.includes({ kind: "range", value });
    }
  });

  it("throws a RangeError for an invalid base, bit size, style or integer", () => {
    expect(() => strconv.parseInt("1", 37, 64)).to.throw(RangeError, "invalid base 37");
    expect(() => strconv.parseUint("1", 10, 65)).to.throw(RangeError, "invalid bit size 65");
    expect(() => strconv.formatFloat(1, "z", 1, 64)).to.throw(RangeError, "invalid style z");
    expect(() => strconv.formatUint(-1n, 10)).to.throw(RangeError, "not an exact uint64");
    expect(() => strconv.itoa(2 ** 53)).to.throw(RangeError, "not an exact int64");
  });

  it("converts integers and booleans to and from text", () => {
    expect(strconv.atoi("-042")).to.equal(-42);
    expect(strconv.itoa(-42)).to.equal("-42");
    expect(strconv.formatUint(2n ** 64n - 1n, 16)).to.equal("ffffffffffffffff");
    expect(strconv.formatBool(false)).to.equal("false");
  });

  it("reads the start of a literal", () => {
    expect(strconv.quotedPrefix('"a\\"b" rest')).to.equal('"a\\"b"');
    expect(strconv.quotedPrefix("`a`b`")).to.equal("`a`");
    expect(() => strconv.quotedPrefix('"open')).to.throw(strconv.NumError);
    expect(strconv.unquoteChar("\\xffz", '"')).to.eql({ value: 255, multibyte: false, tail: "z" });
    expect(strconv.unquoteChar("😀'", "'")).to.eql({ value: 0x1f600, multibyte: true, tail: "'" });
    expect(() => strconv.unquoteChar("\\'", '"')).to.throw(strconv.NumError);
  });

  it("rejects byte escapes that are not UTF-8, and escapes a lone surrogate", () => {
    expect(() => strconv.unquote('"\\xff"'))
      .to.throw()
      .that.includes({ kind: "syntax" });
    expect(strconv.quote("\ud800")).to.equal('"\\ud800"');
  });

  it("unquotes what it quotes", () => {
    fc.assert(
      fc.property(fc.string({ unit: "binary" }), (text) => {
        expect(strconv.unquote(strconv.quote(text))).to.equal(text);
        expect(strconv.unquote(strconv.quoteToASCII(text))).to.equal(text);
      }),
    );
  });
});
