import { existsSync, readdirSync, readFileSync, symlinkSync } from "node:fs";
import { delimiter, dirname, join } from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { compileModules } from "./support/compiler";
import { executable, isInstalled, root, script, spawn, temporaryFolder } from "./support/processes";

const pages = ["README.md", ...readdirSync(join(root, "docs")).map((name) => `docs/${name}`)].map(
  (path) => ({ path, text: readFileSync(join(root, path), "utf8") }),
);

/**
 * A `ts` or `js` block is compiled and run, and a `text` block right after it is its output.
 * In a `console` block, each `$` line is run by bash, and the lines below it are its output.
 */
const blocks = pages.flatMap(({ path, text }) =>
  [...text.matchAll(/^```(ts|js|console)\n([^]*?)^```\n(?:\n```text\n([^]*?)^```)?/gm)].map(
    (match) => ({
      place: `${path}:${text.slice(0, match.index).split("\n").length}`,
      language: match[1]!,
      code: match[2]!,
      output: match[3] ?? "",
    }),
  ),
);
const trimLines = (text: string) => text.replace(/ +$/gm, "");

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

  for (const { place, code } of blocks.filter(({ language }) => language === "console")) {
    it(`run ${place} in bash`, function () {
      if (!isInstalled("bash")) this.skip();
      for (const [, line = "", output = ""] of code.matchAll(/^\$ (.*)\n((?:(?!\$ ).*\n)*)/gm)) {
        expect(
          trimLines(spawn("bash", ["-c", `exec 2>&1; ${line}`], { env }).stdout),
          line,
        ).to.equal(trimLines(output));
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
