import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { ESLint } from "eslint";
import plugin from "../src/eslint";
import { node, root, temporaryFolder } from "./support/processes";

const example = (name: string, line: string, cwd = root) =>
  node([join(root, "examples", `${name}.mjs`), ...line.split(" ")], { cwd });

describe("the examples", () => {
  it("stash saves, lists and drops copies", () => {
    const folder = temporaryFolder();
    writeFileSync(join(folder, "a"), "12345");
    writeFileSync(join(folder, "b"), "1");
    const stash = (line: string) => example("stash", line, folder);
    expect(stash("save a --max-size 2B").stderr).to.equal("skipped a: too large\n");
    expect(stash("save a b").stdout).to.equal("save a\nsave b\n");
    expect(stash("ls --sort size").stdout).to.match(/^1\tb\.\d+\.copy\n5\ta\./);
    expect(stash("drop old 1h").stdout).to.equal("");
    expect(stash("drop old 5")).to.include({ status: 2 });
    expect(stash("-n drop all").stdout).to.match(/^drop a/);
    expect(readdirSync(join(folder, ".stash"))).to.have.length(2);
    stash("drop all");
    expect(readdirSync(join(folder, ".stash"))).to.eql([]);
  });

  it("the commander program gets exact values and argform's errors", () => {
    expect(example("with-commander", "--id 9007199254740993 scale 2 1.5 3").stdout).to.equal(
      "shape 9007199254740993: 3 6\n",
    );
    expect(example("with-commander", "scale 2 1,5").stderr).to.include("argument 2 (lengths)");
  });

  it("the FlagSet program has two subcommands and a list of durations", () => {
    expect(example("flag-set", "plan -deltaT 61m,72h,80s").stdout).to.equal(
      "[1h1m0s 72h0m0s 1m20s]\n",
    );
    expect(example("flag-set", "greet -n 2 -name Go").stdout).to.equal("hello, Go\nhello, Go\n");
    expect(example("flag-set", "plan -deltaT 5")).to.include({ status: 2 });
  });

  it("the checker finds integers with no bit size", () => {
    expect(example("check-signatures", "f(i8,s) g(w:ui16,h:i) __proto__")).to.include({
      status: 1,
      stdout:
        "g(w:ui16,h:i):12: h:i needs a bit size\n__proto__:1: expected name(specifier, ...)\n",
    });
  });

  it("pass the ESLint plugin", async () => {
    const eslint = new ESLint({
      cwd: root,
      overrideConfigFile: true,
      overrideConfig: plugin.configs.recommended,
    });
    const results = await eslint.lintFiles("examples");
    expect(results).not.to.be.empty;
    expect(results.flatMap(({ messages }) => messages)).to.eql([]);
  });
});
