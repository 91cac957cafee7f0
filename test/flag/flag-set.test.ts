import { expect } from "chai";
import { errHelp, FlagSet } from "../../src/flag";
import { answerWithDemo } from "../support/demo-flags";
import { script } from "../support/processes";
import { readVectors } from "../support/vectors";

describe("FlagSet", () => {
  let flags: FlagSet;
  let output: string;
  beforeEach(() => {
    output = "";
    flags = new FlagSet("tool", "continue");
    flags.setOutput({ write: (text) => (output += text) });
  });

  it("matches the results recorded from Go", () => {
    for (const { args, want } of readVectors("flag")) {
      expect(answerWithDemo(args), args.join(" ")).to.eql(want);
    }
  });

  it("stores values in Refs, and lets two flags share one", () => {
    const refs = [
      flags.uint("u", 1, ""),
      flags.int64("big", 0n, ""),
      flags.duration("d", 0, ""),
    ] as const;
    flags.uintVar(refs[0], "alias", 2, "");
    expect([flags.parsed(), refs[0].value]).to.eql([false, 2]);
    flags.parse(["-alias", "010", "-big=-9223372036854775808", "-d", "1.5s", "a", "-u"]);
    expect(refs.map(({ value }) => value)).to.eql([8, -(2n ** 63n), 1500]);
    expect([flags.parsed(), flags.nFlag(), flags.nArg(), flags.arg(1), flags.arg(2)]).to.eql([
      true,
      3,
      2,
      "-u",
      "",
    ]);
  });

  it("stores each type of flag in an existing Ref", () => {
    const refs = [false, 0, 0n, 0n, 0, "", 0].map((value): any => ({ value }));
    flags.boolVar(refs[0], "a", true, "");
    flags.intVar(refs[1], "b", 1, "");
    flags.int64Var(refs[2], "c", 2, "");
    flags.uint64Var(refs[3], "d", 3n, "");
    flags.float64Var(refs[4], "e", 0.5, "");
    flags.stringVar(refs[5], "f", "x", "");
    flags.durationVar(refs[6], "g", 6, "");
    flags.set("g", "1m");
    expect(refs.map(({ value }) => value)).to.eql([true, 1, 2n, 3n, 0.5, "x", 60_000]);
    expect(flags.lookup("g")).to.include({ name: "g", usage: "", defValue: "6ms" });
    expect(flags.lookup("g")!.value.get!()).to.equal(60_000);
  });

  it("rejects a value that a number cannot hold exactly", () => {
    for (const argv of [["-n=9007199254740993"], ["-wait=2562047h47m16.854775807s"]]) {
      expect(answerWithDemo(argv).error).to.match(/value out of range$/);
    }
  });

  it("accepts a custom Value and a callback", () => {
    const seen: string[] = [];
    flags.var(
      { set: (text) => seen.push(text), toString: () => "[]", isBoolFlag: true },
      "v",
      "louder",
    );
    flags.func("each", "one `item`", (text) => {
      if (text === "bad") throw new Error("no good");
      seen.push(text);
    });
    expect(() => flags.parse(["-v", "-each", "a", "-each=bad"])).to.throw(
      'invalid value "bad" for flag -each: no good',
    );
    expect(seen).to.eql(["true", "a"]);
    expect(output).to.include("Usage of tool:\n  -each item\n    \tone item\n  -v\tlouder\n");
  });

  it("calls a custom usage function, and throws errHelp for -h", () => {
    flags.usage = () => (output += "mine");
    expect(() => flags.parse(["-h"])).to.throw(errHelp);
    expect(output).to.equal("mine");
  });

  it("leaves a malformed flag in args()", () => {
    expect(() => flags.parse(["---x", "a"])).to.throw("bad flag syntax");
    expect(flags.args()).to.eql(["---x", "a"]);
  });

  it("keeps its flags when init changes the name and the error handling", () => {
    flags.bool("x", false, "");
    flags.init("other", "panic");
    expect([flags.name, flags.errorHandling, flags.lookup("x")?.name]).to.eql([
      "other",
      "panic",
      "x",
    ]);
  });

  it("rejects a duplicate, invalid or unknown flag name", () => {
    flags.bool("x", false, "");
    expect(() => flags.int("x", 0, "")).to.throw("tool flag redefined: x");
    expect(() => flags.int("-y", 0, "")).to.throw('flag "-y" begins with -');
    expect(() => flags.set("y", "1")).to.throw("no such flag -y");
    expect(() => flags.parse(["-\x1b[2J"])).to.throw("not defined: -\\x1b[2J");
  });

  it("has a commandLine that reads the process's arguments and exits", () => {
    const code = `import { commandLine } from "argform/flag";
      const n = commandLine.int("n", 0, ""); commandLine.parse(); console.log(n.value)`;
    expect(script(code, ["-n", "3"]).stdout).to.equal("3\n");
    expect(script(code, ["-h"])).to.include({ status: 0, stdout: "" });
    const { status, stderr } = script(code, ["-x"]);
    expect(status).to.equal(2);
    expect(stderr).to.match(/^flag provided but not defined: -x\nUsage of /);
  });
});
