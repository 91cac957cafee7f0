import { readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { node, root, script } from "./support/processes";

describe("the built package", () => {
  it("has the recorded public surface (npm run surface records a change)", () => {
    const recorded = readFileSync(join(root, "test/public-surface.txt"), "utf8");
    expect(node(["scripts/surface.mjs"]).stdout).to.equal(recorded);
  });

  it("keeps the extras out of its main entry", () => {
    expect(readFileSync(join(root, "dist/shared-core.mjs"), "utf8")).not.to.match(
      /ipaddr|from\s*"/,
    );
  });

  it("shows users the same names through require and through a bundler", async () => {
    const code = 'console.log(Object.keys(await import("./dist/index.mjs")).join())';
    expect(script(code).stdout).to.equal(`${Object.keys(module.require(root)).sort()}\n`);
  });

  it("keeps the name of every function and class that it exports", () => {
    for (const entry of ["index", "flag", "strconv", "files", "manual", "grammar", "prompt"]) {
      const exported = Object.entries<any>(module.require(join(root, `dist/${entry}.cjs`)));
      for (const [name, value] of exported)
        if (typeof value === "function") expect(value.name).to.equal(name);
    }
  });

  it("loads one file for a good line of a real program", () => {
    const code = `require("argform").command({ version: "1", flags: { v: { type: "i", count: true }, mode: "s(a|b)=a", tag: "[]..f32" },
      defaultCommand: "a", commands: { a: { args: "[]..s", exclusive: [["v", "mode"]] } } })
      .run({ a: () => console.log(Object.keys(require.cache).length) }, ["-vv", "--tag", "1e3", "x"])`;
    expect(node(["-e", code]).stdout).to.equal("1\n");
  });

  it("stays within its budget for a browser bundle of parse", () => {
    const code =
      'import { bundleSize } from "./bench/bundle-size.mjs"; console.log(bundleSize("parse"))';
    expect(Number(script(code).stdout)).to.be.within(5000, 16_000);
  });

  const budgets = {
    "10-specifier format": 8000,
    "30-flag command": 15_000,
    "50-command program": 70_000,
  };
  for (const [subject, budget] of Object.entries(budgets)) {
    it(`stays within its budget of type instantiations for a ${subject}`, () => {
      const code = `import { instantiations, SUBJECTS } from "./bench/instantiations.mjs";
        console.log(instantiations(SUBJECTS["${subject}"]))`;
      expect(Number(script(code).stdout)).to.be.within(100, budget);
    });
  }
});
