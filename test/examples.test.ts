import { readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { ESLint } from "eslint";
import { parser } from "typescript-eslint";
import plugin from "../src/eslint";
import { node, root, temporaryFolder } from "./support/processes";

const example = (name: string, line: string, cwd = root) =>
  node([join(root, "examples", `${name}.mjs`), ...line.split(" ")], { cwd });

describe("the examples", () => {
  describe("stash", () => {
    let folder: string;
    const stash = (...argv: string[]) =>
      node([join(root, "examples/stash/dist/main.js"), ...argv], { cwd: folder });
    const line = (text: string) => stash(...text.split(" "));
    before(() => {
      expect(node(["node_modules/typescript/bin/tsc", "-p", "examples/stash"])).to.include({
        status: 0,
        stdout: "",
      });
    });
    beforeEach(() => {
      folder = temporaryFolder();
      writeFileSync(join(folder, "a"), "12345");
      writeFileSync(join(folder, "b"), "1");
    });

    it("saves, lists and drops copies", () => {
      expect(line("save a --max-size 2B")).to.include({
        status: 1,
        stderr: "skipped a: too large\n",
      });
      expect(line("save a b").stdout).to.equal("save a\nsave b\n");
      expect(line("--sort size").stdout).to.match(/^1\tb\.\d+\.copy\n5\ta\./);
      expect(line("drop old 1h").stdout).to.equal("");
      expect(line("drop old 5")).to.include({ status: 2 });
      expect(line("drop all --only c")).to.include({ status: 2 });
      expect(line("-n drop all").stdout).to.match(/^drop a/);
      expect(readdirSync(join(folder, ".stash"))).to.have.length(2);
      line("drop all");
      expect(readdirSync(join(folder, ".stash"))).to.eql([]);
    });

    it("reads a config file, also to complete", () => {
      writeFileSync(join(folder, "stash.config.yaml"), "dir: kept\nsave:\n  max-size: 2B\n");
      line("save a b");
      expect(readdirSync(join(folder, "kept"))).to.have.length(1);
      expect(line("--show-config").stdout).to.match(/--dir +\S+kept +\S+stash\.config\.yaml:1\n/);
      expect(stash("--complete-line", "bash/2", "stash drop --only ", ":").stdout).to.equal(
        "words\nb\n",
      );
    });

    it("passes its own test", () => {
      const file = "examples/stash/dist/stash.test.js";
      const { status, stdout } = node(["--test", "--test-reporter=tap", file]);
      expect(status, stdout).to.equal(0);
      expect(stdout).to.match(/^ok \d+ - every definition is valid$/m);
    });

    it("prints its man page", () => {
      expect(line("manual").stdout)
        .to.match(/^\.TH "STASH" 1 /)
        .and.include("STASH_MAX_SIZE");
    });
  });

  it("timeout passes every argument on, and stops a slow program", () => {
    expect(example("timeout", "-s KILL 1m echo -s --help --").stdout).to.equal("-s --help --\n");
    expect(example("timeout", "10ms sleep 60").status).to.equal(124);
    expect(example("timeout", "1m no-such-program").status).to.equal(127);
  });

  it("grep keeps the order that matters, and reads prefixes and numbers", () => {
    expect(
      JSON.parse(example("grep", "-rn2 --inc *.ts --exclude=a* -hH --col TODO src").stdout).join(
        " ",
      ),
    ).to.equal(
      "--line-number --context=2 --color=auto --include=*.ts --exclude=a* -H --directories=recurse --group-separator=-- -- TODO src",
    );
    expect(example("grep", "-E -F x")).to.include({ status: 2 });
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
      overrideConfig: [
        plugin.configs.recommended,
        { ignores: ["**/dist"] },
        { files: ["**/*.ts"], languageOptions: { parser } },
      ],
    });
    const results = await eslint.lintFiles("examples");
    expect(results).not.to.be.empty;
    expect(results.flatMap(({ messages }) => messages)).to.eql([]);
  });
});
