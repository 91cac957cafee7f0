import { mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join } from "node:path";
import { expect } from "chai";
import { node, root } from "../support/processes";
import { installBuild, inTree } from "./tree";

const PROGRAM = `const config = configFiles({ search: [process.argv[2]] });
  const result = command({ flags: { port: "i" } }).safeParse([], { config });
  console.log(result.ok ? "port " + result.value.flags.port : result.issues[0].message);`;
const REQUIRES = `const { command } = require("argform"), { configFiles } = require("argform/files");`;
const IMPORTS = `import { command } from "argform"; import { configFiles } from "argform/files";`;

/** The tool `ship` is installed beside argform, so that each can have packages of its own. */
const FILES = {
  "lib/node_modules/ship/main.js": REQUIRES + PROGRAM,
  "lib/node_modules/ship/main.mjs": IMPORTS + PROGRAM,
  "home/work/src/a.yaml": "port: 1",
  "home/work/src/a.toml": "port = 2",
  "home/work/src/.shiprc": "# port: 1\n\n  # More comments.\n",
};

/** A package that has only a version and the given code. */
const fakePackage = (folder: string, version: string, code: string) => ({
  [`lib/node_modules/${folder}/package.json`]: JSON.stringify({ version }),
  [`lib/node_modules/${folder}/index.js`]: code,
});

interface Setup {
  files?: Record<string, string>;
  /** Folders under lib/node_modules that get the real package of the same name. */
  installed?: string[];
  entry?: string;
  nodeOptions?: string[];
}

/** Runs the tool on a config file. By default it starts through a symlink, as a global tool does. */
function run(
  file: string,
  { files, installed = [], entry = "bin/ship", nodeOptions = [] }: Setup = {},
) {
  return inTree({ ...FILES, ...files, "bin/.keep": "" }, (top) => {
    const modules = join(top, "lib/node_modules");
    installBuild(modules);
    for (const folder of installed) {
      mkdirSync(dirname(join(modules, folder)), { recursive: true });
      const real = realpathSync(join(root, "node_modules", folder.split("/").at(-1)!));
      symlinkSync(real, join(modules, folder));
    }
    symlinkSync("../lib/node_modules/ship/main.js", join(top, "bin/ship"));
    const { stdout, stderr } = node([...nodeOptions, join(top, entry), file], {
      cwd: process.cwd(),
      env: {},
    });
    return (stdout + stderr).trim();
  });
}

describe("the optional YAML and TOML packages", () => {
  for (const entry of [
    "bin/ship",
    "lib/node_modules/ship/main",
    "lib/node_modules/ship/main.mjs",
  ]) {
    it(`are found from the program's entry file, started as ${entry}`, () => {
      expect(run("a.yaml", { installed: ["ship/node_modules/yaml"], entry })).to.equal("port 1");
    });

    it(`are found from argform's own file, started as ${entry}`, () => {
      expect(run("a.yaml", { installed: ["argform/node_modules/yaml"], entry })).to.equal("port 1");
    });
  }

  it("prefer the program's copy to an unusable one beside argform", () => {
    const files = fakePackage("yaml", "1.10.2", "");
    expect(run("a.yaml", { files, installed: ["ship/node_modules/yaml"] })).to.equal("port 1");
  });

  it("are reported as missing, with what a user and an author can do", () => {
    expect(run("a.yaml")).to.equal(
      `a.yaml: reading YAML needs the package "yaml", which is not installed; write the config as JSON, or ask the program's author to depend on yaml@2`,
    );
  });

  it("are not needed for a file that has only comments", () => {
    expect(run(".shiprc")).to.equal("port undefined");
  });

  it("refuse yaml 3, which has no Lexer", () => {
    const files = fakePackage("yaml", "3.0.0-2", "exports.Composer = exports.Parser = class {};");
    expect(run("a.yaml", { files })).to.include("a version from 2.3 and below 3, not 3.0.0-2");
  });

  it("name the CommonJS version where require cannot load an ES module", () => {
    const setup = {
      installed: ["toml-eslint-parser"],
      nodeOptions: ["--no-experimental-require-module"],
    };
    expect(run("a.toml", setup)).to.match(/^a\.toml: .* an ES module .* toml-eslint-parser@0\.12$/);
  });

  it("report a broken installation without a stack trace", () => {
    const files = fakePackage("yaml", "2.9.1", 'require("./deleted");');
    expect(run("a.yaml", { files })).to.match(/^a\.yaml: .* fails to load \(MODULE_NOT_FOUND\).*$/);
  });
});
