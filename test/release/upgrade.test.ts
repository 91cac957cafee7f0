import { mkdirSync, readdirSync, readFileSync, symlinkSync, writeFileSync } from "node:fs";
import { delimiter, join } from "node:path";
import { expect } from "chai";
import { buildSync } from "esbuild";
import fc from "fast-check";
import ts from "typescript";
import { anyFormat } from "../support/arbitraries";
import { blocksIn, callsIn, trimLines } from "../support/doc-blocks";
import { root, spawn, temporaryFolder } from "../support/processes";
import { correctText } from "./corrections";
import { project, succeed, tarball } from "./install";
import { releaseFolder } from "./released";

/** Each release, and how many tests its examples have. */
const RELEASES = { e218ebf: 5, "23d601b": 8, b152cc0: 9 };

/** Help has a heading for a parent's flags since the first release, which changes no call or value. */
const withoutHeading = (text: string) => text.replace("\nGlobal flags:\n", "");

for (const [release, exampleTests] of Object.entries(RELEASES)) {
  describe(`programs written for the release ${release}`, () => {
    let old: string;
    let folder: string;
    before(() => {
      old = releaseFolder(release);
      folder = project([
        tarball(),
        "@clack/prompts@1",
        "zod@4",
        "commander@14",
        "eslint@10",
        "mocha@12",
        "typescript@6.0",
        "@types/node@20",
        "typescript-eslint@8",
        "yaml",
        "toml-eslint-parser",
      ]);
      succeed(folder, "cp", "-r", join(old, "examples"), ".");
    });

    it("compile, and print what its docs say", () => {
      const env = { PATH: join(folder, "node_modules/.bin") + delimiter + process.env.PATH };
      const paths = ["README.md", ...readdirSync(join(old, "docs")).map((name) => `docs/${name}`)];
      const blocks = paths.flatMap((path) => blocksIn(path, readFileSync(join(old, path), "utf8")));
      const programs = blocks.filter(({ language }) => language !== "console");
      expect(programs).to.have.length.above(15);
      programs.forEach(({ place, code, output }, index) => {
        writeFileSync(join(folder, `${index}.mts`), code);
        writeFileSync(
          join(folder, "block.mjs"),
          ts.transpile(code, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.ES2022 }),
        );
        expect(withoutHeading(succeed(folder, "node", "block.mjs")), place).to.equal(
          withoutHeading(correctText(output)),
        );
      });
      const options = [
        "--strict",
        "--noEmit",
        "--skipLibCheck",
        "--module",
        "nodenext",
        "--types",
        "node",
      ];
      succeed(folder, "npx", "tsc", ...options, ...programs.map((_, index) => `${index}.mts`));
      for (const { line, output } of blocks.flatMap(callsIn)) {
        expect(
          trimLines(spawn("bash", ["-c", `exec 2>&1; ${line}`], { cwd: folder, env }).stdout),
          line,
        ).to.equal(correctText(output));
      }
    });

    it("pass the tests of its examples", () => {
      mkdirSync(join(folder, "test/support"), { recursive: true });
      for (const name of ["examples.test", "support/processes"]) {
        const source = readFileSync(join(old, `test/${name}.ts`), "utf8").replace(
          '"../src/eslint"',
          '"argform/eslint"',
        );
        writeFileSync(
          join(folder, `test/${name}.js`),
          ts.transpile(source, { target: ts.ScriptTarget.ES2022, module: ts.ModuleKind.CommonJS }),
        );
      }
      symlinkSync(join(root, "node_modules/chai"), join(folder, "node_modules/chai"));
      expect(
        succeed(folder, "npx", "mocha", "--timeout", "60000", "test/examples.test.js"),
      ).to.include(`${exampleTests} passing`);
    });

    it("find every export, and the same AST for every valid format", () => {
      for (const entry of ["index", "grammar", "strconv", "extras", "flag"]) {
        const names = (base: string) =>
          Object.keys(module.require(join(base, `dist/${entry}.cjs`)));
        // b152cc0 leaked the bundler's names `json$1` and `regex$1`, which it never declared.
        const declared = names(old).filter((name) => !name.includes("$"));
        expect(names(root)).to.include.members(declared);
      }
      const [before, now] = [old, root].map(
        (base) => module.require(join(base, "dist/grammar.cjs")).parseFormat,
      );
      const formats = fc
        .sample(anyFormat, 20_000)
        .filter((format) => before(format).issues.length === 0);
      expect(formats).to.have.length.above(1000);
      for (const format of formats) expect(now(format), format).to.eql(before(format));
    });

    it("get the same output and status from the executable", async () => {
      const [before, now] = [old, root].map((base) => {
        const outfile = join(temporaryFolder(), "run.cjs");
        buildSync({
          entryPoints: [join(base, "src/cli/run.ts")],
          bundle: true,
          platform: "node",
          outfile,
        });
        return module.require(outfile).run;
      });
      const argument = fc.constantFrom(
        ..."--json --json=1 --no-json --shell --lint --explain --name --name=x --types --version --what -- - -5 i n:i 3i []..s 1".split(
          " ",
        ),
      );
      for (const argv of fc.sample(fc.array(argument, { maxLength: 5 }), 5000)) {
        const { status, stdout } = await before(argv);
        const outcome = await now(argv);
        expect(outcome.status, argv.join(" ")).to.equal(status);
        // The wording of an error is free to change.
        if (status === 0) expect(outcome.stdout, argv.join(" ")).to.equal(correctText(stdout));
      }
    });

    it("get the same result for every command line that was accepted", () => {
      const [before, now] = [old, root].map((base) => {
        const { command } = module.require(join(base, "dist/index.cjs"));
        const flags = {
          port: { type: "ui16", short: "p", default: 1 },
          name: "s",
          a: "b",
          tag: { type: "[]..s", separator: "," },
          at: "[]2f",
        };
        return command({
          flags,
          commands: {
            push: { args: "[]..s", flags: { force: "b", name: "s" } },
            remote: { commands: { add: {} } },
          },
        });
      });
      const argument = fc.constantFrom(
        ..."push remote add 1 -5 x a,b - -- +x -a --a -ap 2 -p3 -p=4 -a=false --no-a --name --name=-a --tag --at --force --what -z".split(
          " ",
        ),
      );
      const lines = fc
        .sample(fc.array(argument, { maxLength: 6 }), 50_000)
        .filter((argv) => before.safeParse(argv).ok);
      expect(lines).to.have.length.above(3000);
      for (const argv of lines) {
        const line = before.parse(argv);
        expect([now.parse(argv), now.stringify(line)], argv.join(" ")).to.eql([
          line,
          before.stringify(line),
        ]);
      }
    });
  });
}
