import { expect } from "chai";
import { compile, parse, parseArgList } from "../../src";
import { codesOf, failureOf } from "../support/outcomes";

const toArgv = (commandLine: string) => Object.freeze(commandLine.split(" ").filter(Boolean));

describe("binding", () => {
  const validCases: [string, string, unknown][] = [
    ["is[]2f32", "1 a 0.5 2", [1, "a", [0.5, 2]]],
    ["[]i", "", [[]]],
    ["[]1..s s", "a b c", [["a", "b"], "c"]],
    ["[]1..2i []..i", "1 2 3", [[1, 2], [3]]],
    ["[]..2i []2..3i", "1 2 3", [[1], [2, 3]]],
    ["*i[]2*s", "1 a b", [{ value: 1 }, [{ value: "a" }, { value: "b" }]]],
    ["a?:i b:i c?:i", "1", { a: undefined, b: 1, c: undefined }],
    ["a?:i b:i c?:i", "1 2", { a: 1, b: 2, c: undefined }],
    ["at?:[]2i n?:i", "7", { at: undefined, n: 7 }],
    ["at?:[]2i n?:i", "7 8", { at: [7, 8], n: undefined }],
    ["rest?:[]..s", "", { rest: undefined }],
    ["ss", "-- --help", ["--", "--help"]],
    ["ci", "1 2", [{ re: 1, im: 0 }, 2]],
    ["ci", "1 2 3", [{ re: 1, im: 2 }, 3]],
    ["[]2*c", "1 2 3 4", [[{ value: { re: 1, im: 2 } }, { value: { re: 3, im: 4 } }]]],
    [
      "[]..c",
      "1 2",
      [
        [
          { re: 1, im: 0 },
          { re: 2, im: 0 },
        ],
      ],
    ],
  ];
  for (const [format, commandLine, values] of validCases) {
    it(`binds "${commandLine}" to ${format}`, () => {
      expect(parse(format, toArgv(commandLine))).to.eql(values);
    });
  }

  const wrongCountCases: [string, string, string, number][] = [
    ["host:s port:ui16", "a", "expected 2 arguments, got 1; missing <port:uint16>", 1],
    ["[]3i s", "1", "expected 4 arguments, got 1; missing <int>{2} <string>", 1],
    ["[]1..s s", "", "expected at least 2 arguments, got 0; missing <string> <string>", 0],
    ["i", "1 a b", 'expected 1 argument, got 3; left over: "a" "b"', 1],
    [
      "[]..1s",
      "a b c d e f g h",
      'expected at most 1 argument, got 8; left over: "b" "c" "d" "e" "f" and 2 more',
      1,
    ],
    [
      "at?:[]2i",
      "1",
      'expected at most 2 arguments, got 1; left over: "1"; at takes 2 values or none',
      0,
    ],
    [
      "cc",
      "1 2 3",
      'expected 2 arguments (or 4, if each pair of numbers is two arguments), got 3; left over: "3"',
      2,
    ],
  ];
  for (const [format, commandLine, message, index] of wrongCountCases) {
    it(`reports the wrong argument count of "${commandLine}" for ${format}`, () => {
      const { issues } = failureOf(() => parse(format, toArgv(commandLine)));
      expect(issues).to.have.length(1);
      expect(issues[0]).to.include({ message, index });
    });
  }

  it("reports every issue, with its argv index and its span in the format", () => {
    const result = compile("i ui8 b").safeParse(["x", "256"]);
    expect(!result.ok && result.issues.map(({ code, index, span }) => [code, index, span])).to.eql([
      ["too-few-arguments", 2, { start: 6, end: 7 }],
      ["invalid-value", 0, { start: 0, end: 1 }],
      ["out-of-range", 1, { start: 2, end: 5 }],
    ]);
  });

  it("counts the issues past the first hundred, and leaves stack traces on", () => {
    const { issues, stack } = failureOf(() => parse("[]..i b", "x 1 ".repeat(150).split(" ")));
    expect(issues.at(-1)).to.include({ code: "too-many-issues", omitted: 51 });
    expect(stack).to.include("bind.test.ts");
  });

  it("points at the invalid argument of a complex number given as two", () => {
    expect(failureOf(() => parse("c", ["1", "x"])).issues[0]).to.include({ index: 1 });
  });

  it("keeps __proto__ as an own key", () => {
    const values = parse("__proto__:[]1s", ["a"]);
    expect(Object.entries(values)).to.eql([["__proto__", ["a"]]]);
    expect(Object.getPrototypeOf(values)).to.equal(Object.prototype);
  });

  it("refuses what is not a list of strings", () => {
    expect(codesOf(() => parse("si", [1, undefined] as never))).to.eql([
      "invalid-value",
      "invalid-value",
    ]);
    expect(() => parse("s", "a" as never)).to.throw(TypeError, "argv is a list of strings");
    expect(() => parse(undefined as never, [])).to.throw(TypeError, "a format is a string");
  });

  it("writes a usage line", () => {
    expect(compile("i[]3s[]2..4b[]..2f[]i[]2..i").usage).to.equal(
      "<int> <string>{3} <bool>{2..4} [float64{1..2}] <int>{2..}",
    );
    expect(compile("a?:i b?:[]2i c:[]1..s").usage).to.equal("[a:int] [<b:int>{2}] <c:string>...");
  });
});

describe("parseArgList", () => {
  it("takes the format from the first argument", () => {
    expect(parseArgList(["[]3i*s", "10", "20", "30", "a"])).to.eql([
      { value: [10, 20, 30], type: "[]int", text: "[10 20 30]" },
      { value: { value: "a" }, type: "*string", text: "&a" },
    ]);
    expect(parseArgList(["n?:i"])).to.eql([
      { value: undefined, type: "int", text: "<nil>", label: "n" },
    ]);
  });

  it("counts the format in an issue's index", () => {
    expect(failureOf(() => parseArgList(["i", "x"])).issues[0]).to.include({ index: 1 });
    expect(codesOf(() => parseArgList([]))).to.eql(["empty-format"]);
  });
});
