import { expect } from "chai";
import fc from "fast-check";
import { builtins, compile } from "../../src";
import { parseFormat, printFormat } from "../../src/grammar";
import { STANDARD_CODES } from "../../src/grammar/standard-codes";
import { anyFormat } from "../support/arbitraries";
import { failureOf } from "../support/outcomes";
import { INVALID, VALID } from "./format-table";

const withoutSpans = (nodes: unknown) =>
  JSON.stringify(nodes, (key, value) => (key === "span" ? undefined : value));

describe("parseFormat", () => {
  for (const [format] of VALID) {
    it(`accepts ${JSON.stringify(format)}`, () => {
      expect(() => compile<string>(format)).not.to.throw();
    });
  }

  for (const [format, code, marked, advice] of INVALID) {
    it(`refuses ${JSON.stringify(format)}`, () => {
      const { issues } = failureOf(() => compile<string>(format));
      expect(issues.map((issue) => issue.code)).to.eql([code]);
      expect(format.slice(issues[0]!.span!.start, issues[0]!.span!.end)).to.equal(marked);
      expect(issues[0]!.message).to.include(advice);
    });
  }

  it("gives plain nodes with offsets", () => {
    expect(parseFormat(" at?:[]2..*f32").specifiers).to.eql([
      {
        label: { name: "at", optional: true, span: { start: 1, end: 5 } },
        slice: true,
        count: { min: 2, max: null, ranged: true, span: { start: 7, end: 10 } },
        pointer: true,
        type: { code: "f", span: { start: 11, end: 12 } },
        bits: { value: 32, span: { start: 12, end: 14 } },
        span: { start: 1, end: 14 },
      },
    ]);
  });

  it("reads on after each fault", () => {
    const { specifiers, issues } = parseFormat("3i x,s []0b");
    expect(printFormat(specifiers)).to.equal("[]3i s []0b");
    expect(issues.map(({ code }) => code)).to.eql([
      "count-without-slice",
      "unknown-type",
      "unexpected-character",
      "invalid-count",
    ]);
  });

  it("takes the longest of the codes that it is given", () => {
    const codes = (format: string, known: string[]) =>
      parseFormat(format, known).specifiers.map(({ type }) => type.code);
    expect(codes("ipi", ["i", "ip"])).to.eql(["ip", "i"]);
    expect(codes("int,", ["i", "nt"])).to.eql(["i", "nt"]);
    expect(codes("i", ["", "(", "."])).to.eql([]);
  });

  it("assumes the built-in codes", () => {
    expect(STANDARD_CODES).to.eql(builtins.codes);
  });

  it("prints a format as it was written", () => {
    for (const format of ["is[]5f32", "[]1..s s", "a:*i8 b?:[]..3s"]) {
      expect(printFormat(parseFormat(format).specifiers)).to.equal(format);
    }
  });

  it("parses what it prints", () => {
    fc.assert(
      fc.property(anyFormat, (format) => {
        const { specifiers, issues } = parseFormat(format);
        fc.pre(issues.length === 0);
        const again = parseFormat(printFormat(specifiers));
        expect(withoutSpans(again)).to.equal(withoutSpans({ specifiers, issues }));
      }),
    );
  });
});
