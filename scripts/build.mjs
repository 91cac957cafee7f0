// Builds dist/. docs/architecture.md says what each file is for.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { splitByUse } from "./split-by-use.mjs";
import { trimParsimmon } from "./trim-parsimmon.mjs";
import { trimWidths } from "./trim-widths.mjs";

const require = createRequire(import.meta.url);

// Parsimmon stays outside `grammar`, whose rules must compose with the user's own copy.
const ENTRIES = {
  index: { source: "index" },
  grammar: { source: "grammar/index", external: ["parsimmon"] },
  strconv: { source: "strconv/index" },
  extras: { source: "types/extras/index", external: ["ipaddr.js"] },
  files: { source: "files/index" },
  manual: { source: "manual/index" },
  flag: { source: "flag/index" },
};

/** The extras take `defineType` and `builtins` from the main entry, as any user's plugins do. */
const publicTypes = (extension) => ({
  name: "public-types",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.$/ }, () => ({
      path: `./index.${extension}`,
      external: true,
    }));
  },
});

const bundledPackages = new Set();

/** Never minified, so that a stack trace leads to readable code. */
async function bundle(
  file,
  source,
  { external = [], plugins = [trimParsimmon, trimWidths], ...more } = {},
) {
  const { metafile } = await build({
    entryPoints: [`src/${source}.ts`],
    outfile: `dist/${file}`,
    bundle: true,
    format: file.endsWith(".mjs") ? "esm" : "cjs",
    platform: "node",
    target: "node20.19",
    mainFields: ["module", "main"],
    external,
    plugins,
    banner: { js: "/*! argform, MIT. Notices of bundled packages: THIRD-PARTY-LICENSES.txt */" },
    metafile: true,
    ...more,
  });
  for (const input of Object.keys(metafile.inputs)) {
    const folder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0];
    if (folder) bundledPackages.add(folder);
  }
}

function write(files) {
  for (const [file, text] of Object.entries(files)) writeFileSync(`dist/${file}`, `${text}\n`);
}

async function buildEntry(name, { source, external }) {
  for (const extension of ["mjs", "cjs"]) {
    const plugins = name === "extras" ? [publicTypes(extension)] : undefined;
    await bundle(`${name}.${extension}`, source, { external, plugins });
  }
  const names = Object.keys(require(`../dist/${name}.cjs`)).join(", ");
  // A user's declarations can name the main entry's types only if the compiler has loaded it.
  const declarations = (extension) =>
    `${name === "index" ? "" : `import type {} from "./index.${extension}";\n`}export * from "./types/src/${source}.js";`;
  // Under Node, `import` gets the CommonJS module too, so that there is one copy of each class.
  // Node would scan all of a module that is imported. The plain `require` is for bundlers.
  write({
    [`${name}.node.mjs`]: `export const { ${names} } = import.meta.url?.includes("/${name}.node.mjs")
  ? process.getBuiltinModule("node:module").createRequire(import.meta.url)("./${name}.cjs")
  : require("./${name}.cjs");`,
    [`${name}.d.cts`]: declarations("cjs"),
    [`${name}.d.mts`]: declarations("mjs"),
  });
}

async function buildPlugin() {
  const footer = { js: "module.exports = module.exports.default;" };
  await bundle("eslint.cjs", "eslint/index", { external: ["parsimmon", "ipaddr.js"], footer });
  write({
    "eslint.node.mjs": 'export { default } from "./eslint.cjs";',
    "eslint.d.cts":
      'import entry = require("./types/src/eslint/index.js");\ndeclare const main: typeof entry.default;\nexport = main;',
    "eslint.d.mts": 'import main from "./eslint.cjs";\nexport default main;',
  });
}

async function buildExecutable() {
  await bundle("cli.cjs", "cli/main");
  const launcher = `#!/usr/bin/env node
import module from "node:module";
module.enableCompileCache?.();
module.createRequire(import.meta.url)("./cli.cjs");
`;
  writeFileSync("dist/cli.mjs", launcher, { mode: 0o755 });
  await bundle("cli-options.cjs", "cli/options");
  write({
    "argform.1": require("../dist/manual.cjs")
      .manPage(require("../dist/cli-options.cjs").cli)
      .trimEnd(),
  });
  rmSync("dist/cli-options.cjs");
}

function writeNotices() {
  const notices = [...bundledPackages].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const name = folder.split("node_modules/").at(-1);
    return `${name}\n\n${readFileSync(`${folder}/${file}`, "utf8").trim()}\n`;
  });
  writeFileSync("dist/THIRD-PARTY-LICENSES.txt", notices.join("\n\n"));
}

rmSync("dist", { recursive: true, force: true });
for (const [name, entry] of Object.entries(ENTRIES)) await buildEntry(name, entry);
// The main entry's exports are plain values, because esbuild's getters take time to set up.
const moduleText = readFileSync("dist/index.mjs", "utf8");
writeFileSync(
  "dist/index.cjs",
  `"use strict";\n${moduleText.replace(/^export \{/m, "module.exports = {")}`,
);
await splitByUse(require.resolve("../dist/index.cjs"));
await buildPlugin();
await buildExecutable();
writeNotices();

const emit = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly"];
execFileSync(
  process.execPath,
  [require.resolve("typescript/bin/tsc"), ...emit, "--outDir", "dist/types"],
  { stdio: "inherit" },
);
