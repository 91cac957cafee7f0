import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { compileModules } from "./support/compiler";
import { blocksIn, callsIn, trimLines } from "./support/doc-blocks";
import { anchorsIn, linksIn } from "./support/doc-links";
import { executable, isInstalled, root, script, spawn, temporaryFolder } from "./support/processes";

const manual = readdirSync(join(root, "docs"))
  .filter((name) => name.endsWith(".md"))
  .map((name) => `docs/${name}`);
const pages = ["README.md", ...manual].map((path) => ({
  path,
  text: readFileSync(join(root, path), "utf8"),
}));

// The tutorial's blocks are the files of one project, which tutorial.test.ts builds.
const blocks = pages
  .filter(({ path }) => path !== "docs/tutorial.md")
  .flatMap(({ path, text }) => blocksIn(path, text));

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
      if (code.startsWith("#!")) {
        // A whole program reads the process's arguments, and every program accepts --help.
        const { stdout, ...outcome } = script(javascript, ["--help"], { env });
        expect(outcome).to.eql({ status: 0, stderr: "" });
        expect(stdout).to.match(/^Usage: /);
      } else {
        expect(script(javascript, [], { env })).to.eql({ status: 0, stdout: output, stderr: "" });
      }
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

  it("link only to files and headings that exist", () => {
    const links = pages.flatMap(({ path, text }) => linksIn(path, text));
    expect(links).to.have.length.above(100);
    const broken = links.filter(({ file, anchor }) => {
      if (!existsSync(join(root, file))) return true;
      return anchor && !anchorsIn(readFileSync(join(root, file), "utf8")).includes(anchor);
    });
    expect(broken).to.eql([]);
  });

  it("are all listed in the README", () => {
    const [, tables] = pages[0]!.text.split("\n## Manual\n");
    expect(linksIn("README.md", tables!).map(({ file }) => file)).to.include.members(manual);
  });

  it("list every issue code", () => {
    const surface = readFileSync(join(root, "test/public-surface.txt"), "utf8");
    const codes = [...surface.matchAll(/"([a-z]+(?:-[a-z]+)+)"/g)].map(([, code]) => code);
    expect(codes).to.have.length.above(30);
    const errors = pages.find(({ path }) => path === "docs/errors.md")!.text;
    for (const code of codes) expect(errors).to.include(`\`${code}\``);
  });
});
