import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { buildSync } from "esbuild";
import { spawn, temporaryFolder } from "../support/processes";
import { project, succeed, tarball } from "./install";

/** It reaches every part of the main entry, and each kind of config file. */
const BODY = `
const cli = command({ name: "x", flags: { config: "s", wait: { type: "dur", env: "WAIT" } }, types: extras });
const config = configFiles({ flag: "config", parsers });
const wait = (file) => cli.parse(["--config", file], { config }).flags.wait;
const set = new FlagSet("x");
set.setOutput({ write() {} });
set.int("n", 0, "");
const attempt = (work) => { try { work(); } catch (error) { return error; } };
const answers = [
  ["a.json", "a.yaml", "a.toml"].map(wait).join(),
  attempt(() => cli.parse(["--wait=1"])) instanceof ArgumentError,
  attempt(() => set.parse(["-n=x"])).message,
  cli.help().split("\\n")[0],
].join("|");
`;
const ANSWERS = '1000,2000,3000|true|invalid value "x" for flag -n: parse error|Usage: x [flags]';
const NAMES = {
  "": "ArgumentError, command",
  "/extras": "extras",
  "/files": "configFiles",
  "/flag": "FlagSet",
};
const imports = Object.entries(NAMES)
  .map(([entry, names]) => `import { ${names} } from "argform${entry}";`)
  .join("");
const requires = Object.entries(NAMES)
  .map(([entry, names]) => `const { ${names} } = require("argform${entry}");`)
  .join("");
const PARSERS =
  'import * as yaml from "yaml"; import * as toml from "toml-eslint-parser"; const parsers = { yaml, toml };';

const FILES = {
  "a.json": '{"wait": "1s"}',
  "a.yaml": "wait: 2s",
  "a.toml": 'wait = "3s"',
  "main.mjs": `${imports} const parsers = {}; ${BODY} console.log(answers);`,
  "main.cjs": `${requires} const parsers = {}; ${BODY} console.log(answers);`,
  "bundled.mjs": `${imports} ${PARSERS} ${BODY} console.log(answers);`,
  "help.mjs":
    'import { command } from "argform"; command({ name: "x", flags: { a: { type: "s", env: "A" } } }).parseOrExit();',
};
const install = (...more: string[]) =>
  project([tarball(), "yaml", "toml-eslint-parser", ...more], FILES);

/** These packages keep their program in a folder named after the system. */
const binaryOf = (folder: string, pattern: string) =>
  succeed(folder, "find", "node_modules", "-path", pattern, "-type", "f", "-size", "+10M").split(
    "\n",
  )[0]!;

describe("the packed package", () => {
  for (const [host, name, pattern, options] of [
    ["Node 24", "node@24", "*/bin/node", []],
    ["Bun", "bun", "*/bin/bun*", []],
    ["Deno", "deno", "*/@deno/*/deno", ["run", "--allow-read", "--allow-env"]],
  ] as const) {
    it(`works in ${host}`, () => {
      const folder = install(name);
      const binary = join(folder, binaryOf(folder, pattern));
      for (const file of ["main.mjs", "main.cjs"]) {
        expect(succeed(folder, binary, ...options, file)).to.equal(`${ANSWERS}\n`);
      }
      // Deno has no permission at all here.
      expect(succeed(folder, binary, ...options.slice(0, 1), "help.mjs", "--help")).to.match(
        /^Usage: x/,
      );
      expect(
        succeed(
          folder,
          binary,
          ...options,
          "node_modules/argform/dist/cli.mjs",
          "--json",
          "i",
          "1",
        ),
      ).to.equal("[1]\n");
    });
  }

  it("works in Jest 30 with its default config", () => {
    // Jest cannot load an ES module, which toml-eslint-parser is from version 1.
    const folder = project([tarball(), "jest@30", "yaml", "toml-eslint-parser@0.12"], FILES);
    const test = `${requires} const parsers = {}; ${BODY} test("answers", () => expect(answers).toBe(${JSON.stringify(ANSWERS)}));`;
    writeFileSync(join(folder, "a.test.js"), test);
    expect(JSON.parse(succeed(folder, "npx", "jest", "--json")).numPassedTests).to.equal(1);
  });

  it("works under Yarn 4 with Plug'n'Play", () => {
    const yarn = join(project(["@yarnpkg/cli-dist@4"]), "node_modules/.bin/yarn");
    const folder = temporaryFolder();
    const registry = succeed(folder, "npm", "config", "get", "registry").trim();
    const settings = {
      npmRegistryServer: registry,
      unsafeHttpWhitelist: [new URL(registry).hostname],
      enableTelemetry: false,
      enableImmutableInstalls: false,
      globalFolder: temporaryFolder(),
    };
    const own = { "package.json": "{}", "yarn.lock": "", ".yarnrc.yml": JSON.stringify(settings) };
    for (const [name, text] of Object.entries({ ...FILES, ...own }))
      writeFileSync(join(folder, name), text);
    succeed(folder, yarn, "add", `argform@file:${tarball()}`, "yaml", "toml-eslint-parser@0.12");
    expect(readFileSync(join(folder, ".pnp.cjs"), "utf8")).to.include("argform");
    for (const file of ["main.mjs", "main.cjs"])
      expect(succeed(folder, yarn, "node", file)).to.equal(`${ANSWERS}\n`);
    expect(succeed(folder, yarn, "argform", "--json", "ip", "::0:1")).to.equal('["::1"]\n');
  });

  it("works in a bundle, far from node_modules", () => {
    const folder = install("webpack@5.114.1");
    const away = temporaryFolder();
    const options = {
      mode: "production",
      target: "node",
      entry: "./bundled.mjs",
      output: { path: away, filename: "webpack.cjs" },
    };
    const code = `require("webpack")(${JSON.stringify(options)}, (error, stats) => console.log(error ?? stats.toString("errors-warnings")))`;
    expect(succeed(folder, "node", "-e", code).trim()).to.match(
      /^(?:webpack compiled successfully)?$/,
    );
    for (const [name, conditions] of [
      ["esbuild", undefined],
      ["conditions", ["custom"]],
    ] as const) {
      buildSync({
        entryPoints: [join(folder, "bundled.mjs")],
        bundle: true,
        platform: "node",
        conditions: conditions && [...conditions],
        outfile: join(away, `${name}.cjs`),
      });
    }
    for (const name of ["webpack", "esbuild", "conditions"]) {
      expect(succeed(folder, "node", join(away, `${name}.cjs`)), name).to.equal(`${ANSWERS}\n`);
    }
  });

  // Which functions webpack inlines, and so whether it breaks them, depends on what else is used.
  it("survives webpack's optimizer, each entry point on its own", () => {
    const attempt = (call: string) =>
      `try { console.log(${call}); } catch (error) { console.log(error.message); }`;
    const programs = {
      "flag.mjs": `import { FlagSet } from "argform/flag"; const set = new FlagSet(); set.int("n", 0, ""); ${attempt('set.parse(["-n=x"])')}`,
      "parse.mjs": `import { parse } from "argform"; ${["i(1..2)", "3i"].map((format) => attempt(`parse("${format}", ["世"])`)).join("")}`,
      "grammar.mjs": `import { parseFormat } from "argform/grammar"; ${attempt('parseFormat("u8").issues')}`,
      "strconv.mjs": `import { parseFloat } from "argform/strconv"; ${attempt('parseFloat("x")')}`,
      "manual.mjs": `import { command } from "argform"; import { manPage } from "argform/manual"; ${attempt('manPage(command({ name: "é" }))')}`,
    };
    const folder = project([tarball(), "webpack@5.114.1"], programs);
    for (const file of Object.keys(programs)) {
      const options = { mode: "production", target: "node", entry: `./${file}` };
      succeed(folder, "node", "-e", `require("webpack")(${JSON.stringify(options)}, () => {})`);
      expect(succeed(folder, "node", "dist/main.js"), file).to.equal(succeed(folder, "node", file));
    }
  });

  it("says what to install for YAML, and reads JSON without it", () => {
    const { stderr } = spawn("node", ["main.mjs"], { cwd: project([tarball()], FILES) });
    expect(stderr).to.include(
      'a.yaml: reading YAML needs the package "yaml"; install it with: npm install yaml',
    );
  });

  it("installs beside any version of a parser, and names the one that it needs", () => {
    const folder = project(["yaml@1", "toml-eslint-parser@0.4", "eslint@7"], FILES);
    succeed(folder, "npm", "install", "--no-audit", "--no-fund", tarball());
    expect(spawn("node", ["main.mjs"], { cwd: folder }).stderr).to.match(
      /needs version 2\.3 or later of "yaml"; install it with: npm install yaml@2/,
    );
  });

  it("works with the oldest parsers that it accepts", () => {
    const files = {
      ...FILES,
      "pair.yaml": "wait: [a: b]",
      "pair.mjs": `${imports} const parsers = {}; ${BODY} wait("pair.yaml");`,
    };
    const folder = project([tarball(), "yaml@2.3.0", "toml-eslint-parser@0.12.0"], files);
    expect(succeed(folder, "node", "main.mjs")).to.equal(`${ANSWERS}\n`);
    expect(spawn("node", ["pair.mjs"], { cwd: folder }).stderr).to.include(
      "pair.yaml:1:7: --wait: expected one value",
    );
  });

  it("has named functions and short lines in a stack trace", () => {
    const folder = project([tarball()], {
      "main.mjs": 'import { parse } from "argform"; parse("i", ["x"]);',
    });
    expect(spawn("node", ["main.mjs"], { cwd: folder }).stderr)
      .to.match(/at parseWith .*\n +at parse /)
      .and.not.match(/.{200}/);
  });
});
