import { homedir } from "node:os";
import { expect } from "chai";
import { builtins, command, compile } from "../../src";
import { run } from "../../src/cli/run";
import { dir, file, path } from "../../src/files";
import { read } from "../support/outcomes";

const types = builtins.with(path, file, dir);

describe("the path types", () => {
  const cases: [string, string, string | RegExp][] = [
    ["path", "no/such", "no/such"],
    ["path", "~/x", `${homedir()}/x`],
    ["path", "~x", "~x"],
    ["path", "", /it is empty/],
    ["file", "package.json", "package.json"],
    ["file", "-", "-"],
    ["file", "src", /it is a directory/],
    ["file", "package.json/x", /does not exist/],
    ["dir", "~", homedir()],
    ["dir", "package.json", /it is a file/],
    ["dir", "-", /does not exist/],
  ];
  for (const [code, text, expected] of cases) {
    it(`${code} ${typeof expected === "string" ? "accepts" : "refuses"} "${text}"`, () => {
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

  it("are known to the executable, as are regex and json", async () => {
    expect((await run(["--json", "dir regex json", "src", "a+", "[1]"])).stdout).to.equal(
      '["src","a+",[1]]\n',
    );
  });
});
