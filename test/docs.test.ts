import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { compileModules } from "./support/compiler";
import { blocksIn, callsIn, trimLines } from "./support/doc-blocks";
import { executable, isInstalled, root, script, spawn, temporaryFolder } from "./support/processes";

const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)].map(
  (path) => ({ path, text: readFileSync(join(root, path), "utf8") }),
);

const blocks = pages.flatMap(({ path, text }) => blocksIn(path, text));

describe("the docs", () => {
  const programs = blocks.filter(({ language }) => language !== "console");
  let compiled: ReturnType<typeof compileModules>;
  let env: NodeJS.ProcessEnv;
  before(() => {
    compiled = compileModules(programs.map(({ code }) => code));
    const bin = temporaryFolder();
    symlinkSync(executable, join(bin, "argform"));
    env = { PATH: [bin, dirname(process.execPath), process.env.PATH].join(delimiter) };
  });

  programs.forEach(({ place, code, output }, index) => {
    it(`compile and run ${place}`, () => {
      expect(compiled[index]!.errors).to.eql([]);
      const javascript = ts.transpile(code, {
        target: ts.ScriptTarget.ES2022,
        module: ts.ModuleKind.ES2022,
      });
      expect(script(javascript, [], { env })).to.eql({ status: 0, stdout: output, stderr: "" });
    });
  });

  for (const block of blocks.filter(({ language }) => language === "console")) {
    it(`run ${block.place} in bash`, function () {
      if (!isInstalled("bash")) this.skip();
      for (const { line, output } of callsIn(block)) {
        expect(
          trimLines(spawn("bash", ["-c", `exec 2>&1; ${line}`], { env }).stdout),
          line,
        ).to.equal(output);
      }
    });
  }

  it("link only to files that exist", () => {
    for (const { path, text } of pages) {
      for (const [, target = ""] of text.matchAll(/\]\((?!https?:|#)([^)#]+)/g)) {
        expect(existsSync(join(root, dirname(path), target)), `${path}: ${target}`).to.equal(true);
      }
    }
  });

  it("list every issue code", () => {
    const surface = readFileSync(join(root, "test/public-surface.txt"), "utf8");
    const codes = [...surface.matchAll(/"([a-z]+(?:-[a-z]+)+)"/g)].map(([, code]) => code);
    expect(codes).to.have.length.above(30);
    const errors = pages.find(({ path }) => path === "docs/errors.md")!.text;
    for (const code of codes) expect(errors).to.include(`\`${code}\``);
  });
});
