import { expect } from "chai";
import { node } from "../support/processes";

/**
 * Runs `code` as a function body in a child process with limits on memory and time, and returns its
 * result. The limits are far above what a linear algorithm needs, and far below a quadratic one.
 */
function underCaps(code: string) {
  const prelude = `
    import { command, compile, parse } from "argform";
    import { extras } from "argform/extras";
    import * as strconv from "argform/strconv";
    const issuesOf = (work) => { try { work(); return []; } catch (error) { return error.issues; } };`;
  const program = `${prelude}\nconsole.log(JSON.stringify((() => { ${code} })()));`;
  const options = ["--max-old-space-size=256", "--expose-gc", "--input-type=module"];
  const { stdout, stderr } = node([...options, "-e", program], { timeout: 60_000 });
  expect(stderr).to.equal("");
  return JSON.parse(stdout);
}

describe("limits, under caps on memory and time", () => {
  it("refuses a format over 100,000 characters", () => {
    const code =
      'return [1e5, 1e5 + 1, 1e8].map((n) => issuesOf(() => compile("i".repeat(n)))[0]?.code)';
    expect(underCaps(code)).to.eql([null, "format-too-long", "format-too-long"]);
  });

  it("limits the number of issues for a long invalid format", () => {
    const code = `return ["x ", "ix", "[", "_", "a:", "1.", "i1", "%", "s( ", 's(" ', 's(\\\\" ', 's="', "a|", "s(a|"].map((unit) =>
      issuesOf(() => compile(unit.repeat(1e5 / unit.length))).length)`;
    for (const length of underCaps(code)) expect(length).to.be.within(1, 101);
  });

  it("takes nine thousand choices, and a hundred thousand values for them", () => {
    const code = `const choices = Array.from({ length: 9000 }, (_, n) => "choice" + n);
      const form = compile("[]..s(" + choices.join("|") + ")");
      return [form.parse(Array(1e5).fill("choice8999"))[0].length, issuesOf(() => form.parse(Array(1e5).fill("choicex"))).length]`;
    expect(underCaps(code)).to.eql([1e5, 101]);
  });

  it("allocates nothing for a huge count", () => {
    const code = `return [issuesOf(() => parse("[]4000000000c", ["1"]))[0].message, compile("[]4000000000i").usage]`;
    const [message, usage] = underCaps(code);
    expect(message).to.match(/^expected 4000000000 arguments.*missing <complex128>\{3999999999\}$/);
    expect(usage).to.equal("<int>{4000000000}");
  });

  const longTexts = `const run = (unit) => unit.repeat(1e6 / unit.length);
    const texts = ["9", "0", "1_", "1.", ".", "1s", ",", ":", "-", "1e", " ", "a"].flatMap((unit) =>
      ["", "0x", "0.", "1e"].flatMap((start) => ["", "1!"].map((end) => start + run(unit) + end)));
    texts.push("1e999999999", "1e-999999999", "0x1p999999999", "0x1p-999999999", "0x" + run("f") + "p0",
      "0." + run("0") + "1kB", "0." + run("3") + "h", "16777217." + run("0") + "1", run("1") + "i");`;

  for (const specifier of "i ui64 r f f32 c64 b dur size date ip cidr url".split(" ")) {
    it(`parses or briefly rejects a megabyte of text as ${specifier}`, () => {
      const code = `${longTexts}
        const form = compile("${specifier}", { types: extras });
        return texts.flatMap((text) => form.safeParse([text]).issues?.map(({ message }) => message) ?? []);`;
      const messages: string[] = underCaps(code);
      expect(messages).to.have.length.above(50);
      for (const message of messages)
        expect(message).to.have.length.below(400).and.not.include("stack");
    });
  }

  it("reads the last of a million digits", () => {
    const code = `const zeros = "0".repeat(1e6);
      return [...parse("f32 i f", ["16777217." + zeros + "1", zeros + "7", "1" + zeros + "e-1000000"]),
        String(strconv.parseInt(zeros + "z", 36, 64))]`;
    expect(underCaps(code)).to.eql([16777218, 7, 1, "35"]);
  });

  it("limits the issues for a million invalid arguments, and counts the rest", () => {
    const code = `const cli = command({ flags: { port: "i" } });
      return [() => parse("[]..i", Array(1e6).fill("x")), () => cli.parse(Array(1e6).fill("--prot"))]
        .map(issuesOf).map((issues) => [issues.length, issues.at(-1).message])`;
    const expected = [101, "999900 more issues are not shown"];
    expect(underCaps(code)).to.eql([expected, expected]);
  });

  it("parses 200,000 arguments for each kind of flag", () => {
    const code = `const flags = { tag: { type: "[]..s", secret: true }, many: { type: "[]..s", takes: "many" }, all: { type: "[]..s", bare: ["a"] }, v: { type: "i", count: true } };
      const cli = command({ defaultCommand: "a", commands: { a: { flags } } });
      const commandLines = [["--tag", "--other"], ["--many", "x"], ["--all", "--all"], ["-v", "-v"], ["--tga", "x"]]
        .map((pair) => Array.from({ length: 2e5 }, (_, index) => pair[index % 2]));
      return [...commandLines, ["-" + "v".repeat(2e5)]].map((argv) => issuesOf(() => cli.parse(argv)).length)`;
    expect(underCaps(code)).to.eql([0, 0, 0, 0, 101, 0]);
  });

  it("checks 20,000 flags that need each other, each with a value that starts with dashes", () => {
    const code = `const keys = Array.from({ length: 2e4 }, (_, n) => "flag" + n);
      const flags = Object.fromEntries(keys.map((key, n) => [key, { type: "s", needs: [keys[(n + 1) % 2e4]] }]));
      return Object.values(command({ flags }).parse(keys.flatMap((key, n) => ["--" + key, "--value" + n])).flags).at(-1)`;
    expect(underCaps(code)).to.equal("--value19999");
  });

  it("limits the size of the format cache", () => {
    const code = `for (let n = 1; n <= 50000; n++) compile("[]" + n + "i sss"); gc();
      return process.memoryUsage().heapUsed`;
    expect(underCaps(code)).to.be.below(20e6);
  });
});
