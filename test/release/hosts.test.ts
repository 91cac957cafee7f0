import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { spawn, temporaryFolder } from "../support/processes";
import {
  ANSWERS,
  BODY,
  consumerProject,
  expectWorkingApp,
  FILES,
  imports,
  requires,
} from "./consumer";
import { project, succeed, tarball } from "./install";

/** Finds a host's executable, which its npm package keeps in a folder named after the platform. */
const findBinary = (folder: string, pattern: string) =>
  succeed(folder, "find", "node_modules", "-path", pattern, "-type", "f", "-size", "+10M").split(
    "\n",
  )[0]!;

/** Jest refuses a native `import()`, so this fails if `main` loads its lazy code that way. */
const JEST_APP_TEST = `
const { defineCommand, main } = require("argform/app");
const app = defineCommand({ name: "x", args: "n:i", run: ({ args }) => args.n });
test.each([["7", 7, /^$/], ["--help", 0, /^Usage: x/], ["a", 2, /^error: /]])("%s", async (argument, status, pattern) => {
  let printed = "";
  const output = { write: (text) => (printed += text) };
  expect(await main(app, { argv: [argument], stdout: output, stderr: output })).toBe(status);
  expect(printed).toMatch(pattern);
});`;

describe("the packed package", () => {
  for (const [host, name, pattern, options] of [
    ["Node 20", "node@20", "*/bin/node", []],
    ["Node 24", "node@24", "*/bin/node", []],
    ["Bun", "bun", "*/bin/bun*", []],
    ["Deno", "deno", "*/@deno/*/deno", ["run", "--allow-read", "--allow-env"]],
  ] as const) {
    it(`works in ${host}`, () => {
      const folder = consumerProject(name);
      const binary = join(folder, findBinary(folder, pattern));
      for (const file of ["main.mjs", "main.cjs"]) {
        expect(succeed(folder, binary, ...options, file)).to.equal(`${ANSWERS}\n`);
      }
      for (const file of ["app.mjs", "app.cjs"]) expectWorkingApp(folder, binary, ...options, file);
      // Help must not need any of Deno's permissions.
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
    writeFileSync(join(folder, "app.test.js"), JEST_APP_TEST);
    expect(JSON.parse(succeed(folder, "npx", "jest", "--json")).numPassedTests).to.equal(4);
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
    for (const file of ["app.mjs", "app.cjs"]) expectWorkingApp(folder, yarn, "node", file);
    expect(succeed(folder, yarn, "argform", "--json", "ip", "::0:1")).to.equal('["::1"]\n');
  });

  it("says what to install for YAML, and reads JSON without it", () => {
    const { stderr } = spawn("node", ["main.mjs"], { cwd: project([tarball()], FILES) });
    expect(stderr).to.include(
      'a.yaml: reading YAML needs the package "yaml", which is not installed; write the config as JSON',
    );
  });

  it("installs beside any version of a parser, and names the one that it needs", () => {
    const folder = project(["yaml@1", "toml-eslint-parser@0.4", "eslint@7"], FILES);
    succeed(folder, "npm", "install", "--no-audit", "--no-fund", tarball());
    expect(spawn("node", ["main.mjs"], { cwd: folder }).stderr).to.match(
      /"yaml", which must have a version from 2\.3 and below 3; .* depend on yaml@2/,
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

  for (const [extension, load] of [
    ["mjs", (names: string, entry: string) => `import { ${names} } from "${entry}";`],
    ["cjs", (names: string, entry: string) => `const { ${names} } = require("${entry}");`],
  ] as const) {
    const file = `main.${extension}`;

    it(`has a stack trace that leads to readable code, from ${file}`, () => {
      const folder = project([tarball()], {
        [file]: `${load("parse", "argform")} parse("i", ["x"]);`,
      });
      const { stderr } = spawn("node", [file], { cwd: folder });
      expect(stderr).to.match(/^ +at parse /m);
      const [, path, line] = /^ +at \w{4,} \((?:file:\/\/)?(.*argform\/dist\/.*):(\d+):\d+\)/m.exec(
        stderr,
      )!;
      const code = readFileSync(path!, "utf8").split("\n")[Number(line) - 1];
      expect(code)
        .to.match(/throw new (?:\w+\.)?ArgumentError\([a-z]{4}/)
        .and.have.length.below(160);
    });

    const handler = `() => {
      rmSync("node_modules/argform", { recursive: true });
      throw new UsageError("updated; run it again");
    }`;
    for (const [runner, code] of Object.entries({
      "cli.run": `${load("command, UsageError", "argform")} command({ name: "x" }).run({ "": ${handler} });`,
      main: `${load("defineCommand, main, UsageError", "argform/app")} main(defineCommand({ name: "x", run: ${handler} }));`,
    })) {
      it(`prints a UsageError under ${runner} after the handler deleted the package, from ${file}`, () => {
        const folder = project([tarball()], { [file]: load("rmSync", "node:fs") + code });
        const { status, stderr } = spawn("node", [file], { cwd: folder });
        expect(stderr).to.match(/^error: updated; run it again\n/);
        expect(status).to.equal(2);
      });
    }
  }
});
