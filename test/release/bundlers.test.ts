import { copyFileSync, cpSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect } from "chai";
import { buildSync, type BuildOptions } from "esbuild";
import { SUBPATHS } from "../support/entry-points";
import { temporaryFolder } from "../support/processes";
import { ANSWERS, consumerProject, expectWorkingApp } from "./consumer";
import { project, succeed, tarball } from "./install";

/** Bundles the file `entry` of the project in `folder` into `outDir`, and returns the file to run. */
type Bundler = (folder: string, entry: string, outDir: string) => string;

const webpack: Bundler = (folder, entry, outDir) => {
  const options = {
    mode: "production",
    target: "node",
    entry: `./${entry}`,
    output: { path: outDir, filename: "main.cjs" },
  };
  const code = `require("webpack")(${JSON.stringify(options)}, (error, stats) => console.log(error ?? stats.toString("errors-warnings")))`;
  expect(succeed(folder, "node", "-e", code).trim()).to.match(
    /^(?:webpack compiled successfully)?$/,
  );
  return join(outDir, "main.cjs");
};

function esbuild(options: BuildOptions): Bundler {
  return (folder, entry, outDir) => {
    const extension = options.format === "esm" ? ".mjs" : ".cjs";
    const { warnings } = buildSync({
      entryPoints: { main: join(folder, entry) },
      bundle: true,
      platform: "node",
      outdir: outDir,
      outExtension: { ".js": extension },
      ...options,
    });
    expect(warnings).to.eql([]);
    return join(outDir, `main${extension}`);
  };
}

const ncc: Bundler = (folder, entry, outDir) => {
  succeed(folder, "npx", "ncc", "build", entry, "--out", outDir, "--no-cache");
  return join(outDir, entry.replace(/^\w+/, "index"));
};

/** nft does not bundle. It lists the files that a program needs, and a deployment copies those. */
const nft: Bundler = (folder, entry, outDir) => {
  const code = `require("@vercel/nft").nodeFileTrace([process.argv[1]]).then(({ fileList }) => console.log(JSON.stringify([...fileList])))`;
  for (const file of JSON.parse(succeed(folder, "node", "-e", code, entry))) {
    cpSync(join(folder, file), join(outDir, file));
  }
  return join(outDir, entry);
};

/** Each bundler, and the programs to give it. */
const BUNDLERS: Record<string, [Bundler, string[]]> = {
  webpack: [webpack, ["bundled.mjs", "app.mjs", "app.cjs"]],
  esbuild: [esbuild({}), ["bundled.mjs", "app.mjs", "app.cjs"]],
  "esbuild --conditions=custom": [
    esbuild({ conditions: ["custom"] }),
    ["bundled.mjs", "app.mjs", "app.cjs"],
  ],
  // The yaml package is CommonJS that requires built-in modules, which esbuild cannot turn into ESM.
  "esbuild --format=esm --conditions=production": [
    esbuild({ format: "esm", conditions: ["production"] }),
    ["app.mjs"],
  ],
  "esbuild --format=esm --splitting": [esbuild({ format: "esm", splitting: true }), ["app.mjs"]],
  ncc: [ncc, ["bundled.mjs", "app.mjs", "app.cjs"]],
  nft: [nft, ["bundled.mjs", "app.mjs", "app.cjs"]],
};

describe("the packed package, bundled and run far from node_modules", () => {
  let folder: string;
  before(() => {
    folder = consumerProject(
      "webpack@5.114.1",
      "@vercel/ncc@0",
      "@vercel/nft@1",
      "postject@1.0.0-alpha.6",
    );
  });

  for (const [name, [bundle, entries]] of Object.entries(BUNDLERS)) {
    for (const entry of entries) {
      it(`works with ${name}, from ${entry}`, () => {
        const output = bundle(folder, entry, temporaryFolder());
        if (entry.startsWith("app.")) expectWorkingApp(folder, "node", output);
        else expect(succeed(folder, "node", output)).to.equal(`${ANSWERS}\n`);
      });
    }
  }

  for (const subpath of SUBPATHS) {
    it(`is traced completely by nft through ${subpath}`, () => {
      for (const [entry, load] of Object.entries({
        "traced.mjs": `import * as all from "${subpath}";`,
        "traced.cjs": `const all = require("${subpath}");`,
      })) {
        writeFileSync(join(folder, entry), `${load} console.log(Object.keys(all).join());`);
        const output = nft(folder, entry, temporaryFolder());
        expect(succeed(folder, "node", output)).to.equal(succeed(folder, "node", entry));
      }
    });
  }

  it("works in a single-file executable", () => {
    const outDir = temporaryFolder();
    const [config, blob, executable] = ["sea.json", "sea.blob", "ship"].map((name) =>
      join(outDir, name),
    ) as [string, string, string];
    const main = esbuild({})(folder, "app.mjs", temporaryFolder());
    writeFileSync(
      config,
      JSON.stringify({ main, output: blob, disableExperimentalSEAWarning: true }),
    );
    succeed(outDir, process.execPath, "--experimental-sea-config", config);
    copyFileSync(process.execPath, executable);
    const fuse = "NODE_SEA_FUSE_fce680ab2cc467b6e072b8b5df1996b2";
    succeed(folder, "npx", "postject", executable, "NODE_SEA_BLOB", blob, "--sentinel-fuse", fuse);
    expectWorkingApp(folder, executable);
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
});
