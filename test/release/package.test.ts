import { existsSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect } from "chai";
import { SUBPATHS } from "../support/entry-points";
import { root, spawn } from "../support/processes";
import { EXPORTS, LONE_EXPORTS } from "./declarations";
import { project, succeed, tarball } from "./install";

const BOTH_WAYS = `
import assert from "node:assert";
import { createRequire } from "node:module";
import P from "parsimmon";
const require = createRequire(import.meta.url);
for (const subpath of ${JSON.stringify(SUBPATHS.filter((subpath) => subpath !== "argform/eslint"))}) {
  assert.deepStrictEqual(Object.keys(require(subpath)).sort(), Object.keys(await import(subpath)));
}
assert.strictEqual(require("argform/eslint"), (await import("argform/eslint")).default);
assert.throws(() => require("argform").parse("i", ["x"]), (await import("argform")).ArgumentError);
const { specifier } = require("argform/grammar").createRules();
const { extras } = require("argform/extras");
console.log(P.seq(P.string("<"), specifier).tryParse("<i8")[1].bits.value, require("argform").parse("ip", ["::0:1"], { types: extras }));
`;

const CONSUMER = `
import { builtins, command, compile, oneOf, parse } from "argform";
import plugin from "argform/eslint";
import { extras } from "argform/extras";
import { FlagSet } from "argform/flag";
import { createRules } from "argform/grammar";
import { parseInt } from "argform/strconv";

export const values: [number, string, [bigint, bigint], Date] = parse("is[]2i64date", [], { types: extras });
export const long: boolean = parse("${"is".repeat(49)}fb", [])[99];
export const form = compile("level:lvl", { types: builtins.with(oneOf("lvl", ["a", "b"])) });
export const level: "a" | "b" = form.parse().level;
export const cli = command({ flags: { port: { type: "ui16", default: 80 } }, commands: { push: { args: "dest:s" } } });
const line = cli.parse();
export const dest: string | number = line.command === "push" ? line.args.dest : line.flags.port;
export const others = [plugin.configs.recommended, new FlagSet("x", "exit").int("n", 0, "").value, createRules().type, parseInt("1", 10, 8)];
// @ts-expect-error: the format is invalid
parse("3i", []);
// @ts-expect-error: the default has the wrong type
command({ flags: { port: { type: "ui16", default: "80" } } });
`;

describe("the packed package", () => {
  it("is clean under publint", () => {
    expect(succeed(root, "npx", "publint", "run", tarball(), "--strict")).to.include("All good");
  });

  it("is clean under @arethetypeswrong/cli", () => {
    expect(succeed(root, "npx", "attw", tarball())).to.include("No problems found");
  });

  const origins = { "npm pack": tarball, "a git URL": () => `git+${pathToFileURL(root).href}` };
  for (const [name, origin] of Object.entries(origins)) {
    it(`works when installed from ${name}`, () => {
      const folder = project([origin()], { "main.mjs": BOTH_WAYS });
      expect(succeed(folder, "node", "main.mjs")).to.equal("8 [ '::1' ]\n");
      expect(
        succeed(folder, "node_modules/.bin/argform", "--json", "[]2i dur", "1", "2", "3s"),
      ).to.equal("[[1,2],3000]\n");
      for (const shipped of ["examples/deploy.sh", "dist/argform.1"]) {
        expect(existsSync(join(folder, "node_modules/argform", shipped)), shipped).to.equal(true);
      }
      expect(existsSync(join(folder, "node_modules/eslint"))).to.equal(false);
    });
  }

  for (const version of ["5.9", "7"]) {
    it(`compiles in a consumer with TypeScript ${version}`, () => {
      const folder = project([tarball(), `typescript@${version}`, "eslint@10", "@types/node@20"], {
        "a.mts": CONSUMER,
        "b.cts": CONSUMER,
        "c.mts": EXPORTS,
        "d.cts": EXPORTS,
      });
      expect(succeed(folder, "npx", "tsc", "--version")).to.include(`Version ${version}`);
      const strict = [
        "--strict",
        "--exactOptionalPropertyTypes",
        "--declaration",
        "--target",
        "es2022",
        "--types",
        "node",
      ];
      for (const source of LONE_EXPORTS) {
        writeFileSync(join(folder, "lone.mts"), source);
        expect(
          succeed(folder, "npx", "tsc", ...strict, "--module", "nodenext", "lone.mts"),
        ).to.equal("");
      }
      for (const module of ["node16", "nodenext"]) {
        expect(
          succeed(
            folder,
            "npx",
            "tsc",
            ...strict,
            "--module",
            module,
            "a.mts",
            "b.cts",
            "c.mts",
            "d.cts",
          ),
        ).to.equal("");
      }
    });
  }

  for (const version of ["9", "10"]) {
    it(`lints and fixes JavaScript and TypeScript under ESLint ${version}`, () => {
      const folder = project(
        [tarball(), `eslint@${version}`, "typescript-eslint@8", "typescript@6.0"],
        {
          "eslint.config.mjs": `import argform from "argform/eslint"; import { extras } from "argform/extras"; import { parser } from "typescript-eslint";
          export default [argform.configs.recommended, { settings: { argform: { types: extras } } }, { files: ["*.ts"], languageOptions: { parser } }];`,
          "a.cjs": 'require("argform").parse("3dur []i", [], options);\n',
          "b.ts":
            'import { parse } from "argform";\nconst format = "c32" as const;\nparse(format);\n',
        },
      );
      const { stdout } = spawn("npx", ["eslint", "--fix", "--format", "json", "a.cjs", "b.ts"], {
        cwd: folder,
      });
      const found = JSON.parse(stdout).flatMap(({ messages }: any) =>
        messages.map(({ ruleId, column }: any) => [ruleId, column]),
      );
      expect(found).to.eql([
        ["argform/no-suspicious-format", 34],
        ["argform/valid-format", 18],
      ]);
      expect(readFileSync(join(folder, "a.cjs"), "utf8")).to.include('"[]3dur []i"');
    });
  }
});
