import { expect } from "chai";
import P from "parsimmon";
import { createRules } from "../../src/grammar";

describe("the Parsimmon rules", () => {
  it("compose into a larger parser, with offsets into its input", () => {
    const { specifier } = createRules();
    const list = specifier.sepBy(P.string(", ")).wrap(P.string("f("), P.string(")"));
    expect(list.tryParse("f(i8, []2s)").map(({ span }) => span)).to.eql([
      { start: 2, end: 4 },
      { start: 6, end: 10 },
    ]);
    expect(list.parse("f(3i)").status).to.equal(false);
  });

  it("consume a constraint and a default in fullSpecifier, but not in specifier", () => {
    const { specifier, fullSpecifier } = createRules();
    expect(specifier.then(P.all).tryParse("i(1|2)=1")).to.equal("(1|2)=1");
    expect(fullSpecifier.tryParse("i(1|2)=1").default!.word.text).to.equal("1");
  });

  it("compose with another copy of Parsimmon when given it", () => {
    const other: typeof P = module.require("parsimmon/build/parsimmon.umd.min.js");
    expect(other.isParser(createRules().type)).to.equal(false);
    const { type, bits } = createRules(["ip"], other);
    expect(other.seq(type, bits).tryParse("ip6")[1].value).to.equal(6);
  });

  it("never fail on a whole format, since a failure makes Parsimmon write to Object.prototype", () => {
    for (const text of ["__proto__", "constructor"]) {
      expect(createRules().format.tryParse(text).issues).not.to.be.empty;
    }
    expect(Object.keys(Object.prototype)).to.eql([]);
    expect(Object.keys(Object)).to.eql([]);
  });
});
