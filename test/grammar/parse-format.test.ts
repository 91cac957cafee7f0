import { expect } from "chai";
import fc from "fast-check";
import { builtins, compile } from "../../src";
import { parseFormat, printFormat } from "../../src/grammar";
import { STANDARD_CODES } from "../../src/grammar/standard-codes";
import { anyFormat, constrainedFormat } from "../support/arbitraries";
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

  it("returns plain objects with the span of each part", () => {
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

  it("adds the constraint and default properties only when the format has them", () => {
    const at = (start: number, end: number) => ({ start, end });
    const [first, second] = parseFormat('s(a|"b")=a i(..9)').specifiers;
    expect(first).to.deep.include({
      constraint: {
        kind: "choices",
        choices: [
          { text: "a", span: at(2, 3) },
          { text: "b", span: at(4, 7) },
        ],
        span: at(1, 8),
      },
      default: { word: { text: "a", span: at(9, 10) }, span: at(8, 10) },
      span: at(0, 10),
    });
    expect(second!.constraint).to.eql({
      kind: "bounds",
      min: null,
      max: { text: "9", span: at(15, 16) },
      span: at(12, 17),
    });
    expect(second).not.to.have.property("default");
  });

  it("continues after each error", () => {
    const { specifiers, issues } = parseFormat("3i x,s []0b");
    expect(printFormat(specifiers)).to.equal("[]3i s []0b");
    expect(issues.map(({ code }) => code)).to.eql([
      "count-without-slice",
      "unknown-type",
      "unexpected-character",
      "invalid-count",
    ]);
  });

  it("matches the longest of the given type codes", () => {
    const codes = (format: string, known: string[]) =>
      parseFormat(format, known).specifiers.map(({ type }) => type.code);
    expect(codes("ipi", ["i", "ip"])).to.eql(["ip", "i"]);
    expect(codes("int,", ["i", "nt"])).to.eql(["i", "nt"]);
    expect(codes("i", ["", "(", "."])).to.eql([]);
  });

  it("defaults to the built-in type codes", () => {
    expect(STANDARD_CODES).to.eql(builtins.codes);
  });

  it("prints a format as it was written", () => {
    for (const format of [
      "is[]5f32",
      "[]1..s s",
      "a:*i8 b?:[]..3s",
      's(a|"b c")=a f("1."..".5")s=""',
    ]) {
      expect(printFormat(parseFormat(format).specifiers)).to.equal(format);
    }
  });

  it("parses what it prints", () => {
    fc.assert(
      fc.property(fc.oneof(anyFormat, constrainedFormat), (format) => {
        const { specifiers, issues } = parseFormat(format);
        fc.pre(issues.length === 0);
        const again = parseFormat(printFormat(specifiers));
        expect(withoutSpans(again)).to.equal(withoutSpans({ specifiers, issues }));
      }),
    );
  });
});
