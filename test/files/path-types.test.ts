import { homedir } from "node:os";
import { expect } from "chai";
import { builtins, command, compile } from "../../src";
import { run } from "../../src/cli/run";
import { dir, file, path } from "../../src/files";
import { isPathType } from "../../src/files/path-types";
import { read } from "../support/outcomes";

const otherCopy = module.require("argform/files");
const types = builtins.with(path, file, dir);

describe("the path types", () => {
  const cases: [string, string, string | RegExp][] = [
    ["path", "no/such", "no/such"],
    ["path", "~/x", `${homedir()}/x`],
    ["path", "~x", "~x"],
    ["path", "", /it is empty/],
    ["path", "C:\temp\new", /control character; in double quotes a backslash starts an escape/],
    ["path", "C:\u2029rogram Files", /control character/],
    ["dir", "c:/a\nb", /control character/],
    ["path", "C:\\temp\\new", "C:\\temp\\new"],
    ["path", "a\tb", "a\tb"],
    ["path", 'C:\\my dir" -v', 'C:\\my dir" -v'],
    ["file", "package.json", "package.json"],
    ["file", "-", "-"],
    ["file", "src", /it is a directory/],
    ["file", "package.json/x", /does not exist/],
    ["dir", "~", homedir()],
    ["dir", "package.json", /it is a file/],
    ["dir", "-", /does not exist/],
  ];
  for (const [code, text, expected] of cases) {
    it(`${code} ${typeof expected === "string" ? "accepts" : "refuses"} ${JSON.stringify(text)}`, () => {
      if (typeof expected === "string") expect(read(code, text, types)).to.equal(expected);
      else expect(() => read(code, text, types)).to.throw(expected);
    });
  }

  it("check a default only when it is used", () => {
    const cli = command({ types, flags: { input: { type: "file", default: "absent" } } });
    expect(cli.help()).to.include("(default: absent)");
    expect(cli.parse(["--input=-"]).flags.input).to.equal("-");
    expect(() => cli.parse([])).to.throw('the default of --input: "absent" is not a valid file');
    const parser = compile("from:dir=absent", { types });
    expect(() => parser.parse([])).to.throw("the default of from");
  });

  it("carry a mark that another copy of the package can read, and that a spread drops", () => {
    expect([path, file, dir, otherCopy.path].map(isPathType)).to.eql([true, true, true, true]);
    expect(otherCopy.path).not.to.equal(path);
    expect([{ ...path }, builtins.get("s"), undefined].some(isPathType)).to.equal(false);
  });

  it("are known to the executable, as are regex and json", async () => {
    expect((await run(["--json", "dir regex json", "src", "a+", "[1]"])).stdout).to.equal(
      '["src","a+",[1]]\n',
    );
  });
});
