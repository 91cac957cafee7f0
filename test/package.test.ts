import { readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { SUBPATHS } from "./support/entry-points";
import { node, root, script, spawn } from "./support/processes";

const DEFINITION = `{
  version: "1",
  flags: { v: { type: "i", count: true }, mode: "s(a|b)=a", tag: "[]..f32" },
  defaultCommand: "a",
  commands: { a: { args: "[]..s", exclusive: [["v", "mode"]] } },
}`;
const VALID = '["-vv", "--tag", "1e3", "x"]';

const recordedSurface = readFileSync(join(root, "test/public-surface.txt"), "utf8");

/** The names of the functions, constants and classes that the recorded surface lists for an entry point. */
function declaredValues(subpath: string) {
  const section = recordedSurface.split("\n\n").find((text) => text.startsWith(`${subpath}\n`));
  return [...(section ?? "").matchAll(/^ {2}(?:class (\w+)$|(\w+):)/gm)].map(
    (match) => match[1] ?? match[2],
  );
}

/** Runs an ES module, and returns the sorted names of the files that it loaded from dist/. */
function filesLoadedBy(code: string) {
  const { status, stdout, stderr } = script(`${code}
    import { Session } from "node:inspector";
    const session = new Session();
    session.connect();
    // The debugger reports every script that is already loaded.
    session.on("Debugger.scriptParsed", ({ params }) => console.log(params.url));
    session.post("Debugger.enable");`);
  expect(status, stderr).to.equal(0);
  return stdout
    .split("\n")
    .flatMap((url) => url.split(`${root}/dist/`)[1] ?? [])
    .sort();
}

describe("the built package", () => {
  it("has the recorded public surface (npm run surface records a change)", () => {
    expect(node(["scripts/surface.mjs"]).stdout).to.equal(recordedSurface);
  });

  for (const subpath of SUBPATHS.filter((name) => name !== "argform/eslint")) {
    it(`exports from ${subpath} exactly the values that it declares, under their own names`, () => {
      const required = module.require(subpath);
      const code = `console.log(JSON.stringify(Object.keys(await import("${subpath}"))))`;
      expect(JSON.parse(script(code).stdout)).to.have.members(declaredValues(subpath));
      expect(Reflect.ownKeys(required)).to.have.members(declaredValues(subpath));
      expect(Object.getPrototypeOf(required)).to.equal(Object.prototype);
      for (const [name, value] of Object.entries(required)) {
        if (typeof value === "function") expect(value.name).to.equal(name);
      }
    });
  }

  it("imports no package and no Node module from its main entry point", () => {
    for (const file of ["index", "chunk-core", "chunk-replies"]) {
      const { importedFiles } = ts.preProcessFile(
        readFileSync(join(root, `dist/${file}.mjs`), "utf8"),
      );
      expect(
        importedFiles.filter(({ fileName }) => !fileName.startsWith("./")),
        file,
      ).to.eql([]);
    }
  });

  it("loads the core and the replies for command()", () => {
    const code = `import { command } from "argform"; await command(${DEFINITION}).run({ a() {} }, ${VALID});`;
    expect(filesLoadedBy(code)).to.eql(["chunk-core.mjs", "chunk-replies.mjs", "index.mjs"]);
  });

  it("loads only the core for a valid command line of main(), and the replies for help or an error", () => {
    const run = (argv: string) =>
      filesLoadedBy(`import { defineCommand, main } from "argform/app";
      const definition = ${DEFINITION};
      const commands = { a: defineCommand({ ...definition.commands.a, run() {} }) };
      await main(defineCommand({ ...definition, commands }), { argv: ${argv} });`);
    expect(run(VALID)).to.eql(["app.mjs", "chunk-core.mjs"]);
    for (const argv of ['["--help"]', '["--what"]']) {
      expect(run(argv)).to.eql(["app.mjs", "chunk-core.mjs", "chunk-replies.mjs", "replies.mjs"]);
    }
  });

  for (const entry of ["files", "extras", "prompt"]) {
    it(`loads only the core with argform/${entry}`, () => {
      expect(filesLoadedBy(`import "argform/${entry}";`)).to.eql([
        "chunk-core.mjs",
        `${entry}.mjs`,
      ]);
      const code = `require("argform/${entry}"); console.log(Object.keys(require.cache).join())`;
      expect(node(["-e", code]).stdout)
        .to.include("chunk-core.cjs")
        .and.not.include("replies");
    });
  }

  it("has declarations that compile on their own", () => {
    const files = readdirSync(join(root, "dist")).filter((name) => name.endsWith(".d.mts"));
    const options = [
      "--ignoreConfig",
      "--noEmit",
      "--strict",
      "--module",
      "nodenext",
      "--types",
      "node",
    ];
    const paths = files.map((name) => `dist/${name}`);
    expect(node(["node_modules/typescript/bin/tsc", ...options, ...paths])).to.include({
      status: 0,
      stdout: "",
    });
  });

  it("stays within its budgets for the installed size", () => {
    const packing = spawn("npm", ["pack", "--dry-run", "--json", "--ignore-scripts"]);
    const [{ unpackedSize, files }] = JSON.parse(packing.stdout);
    const built = files.filter(({ path }: any) => path.startsWith("dist/"));
    const builtSize = built.reduce((sum: number, { size }: any) => sum + size, 0);
    expect(builtSize, "dist/").to.be.within(500_000, 1_300_000);
    expect(unpackedSize, "with the manual and the examples").to.be.below(1_560_000);
  });

  it("stays within its budget for a browser bundle of parse", () => {
    const code =
      'import { bundleSize } from "./bench/bundle-size.mjs"; console.log(bundleSize("parse"))';
    expect(Number(script(code).stdout)).to.be.within(5000, 23_500);
  });

  const budgets = {
    "10-specifier format": 8000,
    "30-flag command": 15_000,
    "50-command program": 70_000,
  };
  for (const [subject, budget] of Object.entries(budgets)) {
    it(`stays within its budget of type instantiations for a ${subject}`, () => {
      const code = `import { instantiations, SUBJECTS } from "./bench/instantiations.mjs";
        console.log(instantiations(SUBJECTS["${subject}"]))`;
      expect(Number(script(code).stdout)).to.be.within(100, budget);
    });
  }
});
