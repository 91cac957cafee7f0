// Builds dist/: one ES module for each entry point, a CommonJS door to it, and declarations.
import { execFileSync } from "node:child_process";
import { chmodSync, readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { build } from "esbuild";
import { trimParsimmon } from "./trim-parsimmon.mjs";

// Each entry is one file, because every further file that Node loads adds to start-up.
// Parsimmon stays outside `grammar`, whose rules must compose with the user's own copy.
const ENTRIES = {
  index: { source: "index" },
  grammar: { source: "grammar/index", external: ["parsimmon"] },
  strconv: { source: "strconv/index" },
  extras: { source: "types/extras/index", external: ["ipaddr.js"] },
  flag: { source: "flag/index" },
  eslint: { source: "eslint/index", external: ["parsimmon", "ipaddr.js"], defaultOnly: true },
};

/** The extras take `defineType` and `builtins` from the main entry, as any user's plugins do. */
const publicTypes = {
  name: "public-types",
  setup(bundler) {
    bundler.onResolve({ filter: /^\.\.$/ }, () => ({ path: "./index.mjs", external: true }));
  },
};

const bundledPackages = new Set();

async function bundle(name, source, external = []) {
  const { metafile } = await build({
    entryPoints: [`src/${source}.ts`],
    outfile: `dist/${name}.mjs`,
    bundle: true,
    format: "esm",
    platform: "node",
    target: "node20.19",
    external,
    // These two load at every start. Node prints the line of an uncaught error, so lines are short.
    minify: name === "index" || name === "cli",
    lineLimit: 120,
    plugins: name === "extras" ? [publicTypes] : [trimParsimmon],
    banner: { js: "/*! argform, MIT. Notices of bundled packages: THIRD-PARTY-LICENSES.txt */" },
    metafile: true,
  });
  for (const input of Object.keys(metafile.inputs)) {
    const folder = /^.*node_modules\/(?:@[^/]+\/)?[^/]+/.exec(input)?.[0];
    if (folder) bundledPackages.add(folder);
  }
}

/** `require` loads the same ES module as `import`, so there is one copy of each class. */
function writeDoors(name, { source, defaultOnly }) {
  const declarations = `"./types/src/${source}.js"`;
  const doors = defaultOnly
    ? {
        cjs: `module.exports = require("./${name}.mjs").default;`,
        "d.cts": `import entry = require(${declarations});\ndeclare const main: typeof entry.default;\nexport = main;`,
        "d.mts": `import main from "./${name}.cjs";\nexport default main;`,
      }
    : {
        cjs: `module.exports = require("./${name}.mjs");`,
        "d.cts": `export * from ${declarations};`,
        "d.mts": `export * from ${declarations};`,
      };
  for (const [extension, text] of Object.entries(doors)) {
    writeFileSync(`dist/${name}.${extension}`, `${text}\n`);
  }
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
for (const [name, entry] of Object.entries(ENTRIES)) {
  await bundle(name, entry.source, entry.external);
  writeDoors(name, entry);
}
await bundle("cli", "cli/main");
chmodSync("dist/cli.mjs", 0o755);
writeNotices();

const compiler = createRequire(import.meta.url).resolve("typescript/bin/tsc");
const emit = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly"];
execFileSync(process.execPath, [compiler, ...emit, "--outDir", "dist/types"], { stdio: "inherit" });
