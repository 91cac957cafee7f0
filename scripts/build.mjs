// Builds dist/. docs/architecture.md says what each file is for.
import { execFileSync } from "node:child_process";
import { readdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { createRequire } from "node:module";
import { resolve } from "node:path";
import { build } from "rolldown";
import { minify } from "terser";
import { lateEntries, loadLate } from "./load-late.mjs";
import { trimParsimmon } from "./trim-parsimmon.mjs";
import { trimWidths } from "./trim-widths.mjs";

const require = createRequire(import.meta.url);

const ENTRIES = {
  index: "index",
  extras: "types/extras/index",
  files: "files/index",
  manual: "manual/index",
  prompt: "prompt/index",
  flag: "flag/index",
  grammar: "grammar/index",
  strconv: "strconv/index",
};
/** The entries whose files others may draw on. */
const HOSTS = ["index", "files"];
const NOTICE = "/*! argform, MIT. Notices of bundled packages: THIRD-PARTY-LICENSES.txt */";
const bundledPackages = new Set();

/** Functions keep their names and are not merged, and lines stay short, so a stack trace is of use. */
const shorten = {
  name: "shorten",
  async renderChunk(code, _chunk, { format }) {
    const options = {
      ecma: 2020,
      keep_fnames: true,
      // The bundler writes a class as `var Name = class {}`, which has its name from the variable.
      mangle: { reserved: Array.from(code.matchAll(/^var (\S+) = class\b/gm), ([, name]) => name) },
      keep_classnames: true,
      toplevel: true,
      compress: { inline: false, reduce_funcs: false, reduce_vars: false, sequences: false },
    };
    const layout = {
      max_line_len: 120,
      preserve_annotations: format === "es",
      comments: false,
      ascii_only: true,
    };
    return `${NOTICE}\n${(await minify(code, { ...options, format: layout })).code}`;
  },
};

/** An entry's file also holds what others share. They inherit that, so users see the API alone. */
const hideInternals = {
  name: "hide-internals",
  renderChunk(code, { name }) {
    if (!HOSTS.includes(name)) return null;
    const { exports } = this.getModuleInfo(resolve(`src/${ENTRIES[name]}.ts`));
    const types = exports.includes("*")
      ? this.getModuleInfo(resolve("src/types/index.ts")).exports
      : [];
    const [own, shared] = [[], []];
    const body = code.replace(/^exports\.(\S+) = (\S+);$/gm, (_line, key, value) => {
      ([...exports, ...types].includes(key) ? own : shared).push(`${key}: ${value}`);
      return "";
    });
    return `${body}module.exports = { __proto__: { ${shared} }, ${own} };`;
  },
};

/** What an entry needs at once goes in one file, since each further one adds to start-up. */
function groupOf(name) {
  const isReached = (id, graph) => {
    const reached = new Set([resolve(`src/${ENTRIES[name]}.ts`)]);
    for (const each of reached)
      for (const next of graph.getModuleInfo(each)?.importedIds ?? []) reached.add(next);
    return reached.has(id) || id.includes("rolldown");
  };
  const group = name === "index" ? "core" : name;
  return { name: (id, graph) => (isReached(id, graph) ? group : null), debugName: group };
}

/** The entries of one call share their code. */
async function bundle(input, extension, { external = [], plugins = [], groups = [] } = {}) {
  const { output } = await build({
    input,
    platform: extension === "cjs" ? "node" : "neutral",
    external: [/^node:/, "ipaddr.js", ...external],
    resolve: { mainFields: ["module", "main"] },
    checks: { bundlerTimings: false },
    treeshake: { moduleSideEffects: false },
    transform: { target: "node20.19" },
    plugins: [...plugins, trimParsimmon, trimWidths, shorten],
    preserveEntrySignatures: extension === "cjs" ? "allow-extension" : "strict",
    output: {
      dir: "dist",
      format: extension === "cjs" ? "cjs" : "es",
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `shared-[name].${extension}`,
      codeSplitting: { groups },
      strict: true,
      minify: false,
      externalLiveBindings: false,
      generatedCode: { symbols: false },
    },
  });
  for (const id of output.flatMap(({ moduleIds }) => moduleIds)) {
    const folder = /^.*node_modules[/\\](?:@[^/\\]+[/\\])?[^/\\]+/.exec(id)?.[0];
    if (folder) bundledPackages.add(folder);
  }
}

function write(files) {
  for (const [file, text] of Object.entries(files)) writeFileSync(`dist/${file}`, `${text}\n`);
}

function writeWrappers(name, source) {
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

function writeExecutable() {
  const launcher = `#!/usr/bin/env node
import module from "node:module";
module.enableCompileCache?.();
module.createRequire(import.meta.url)("./cli.cjs").main();
`;
  writeFileSync("dist/cli.mjs", launcher, { mode: 0o755 });
  const page = require("../dist/manual.cjs").manPage(require("../dist/cli.cjs").cli);
  write({ "argform.1": page.trimEnd() });
}

function writeNotices() {
  const notices = [...bundledPackages].sort().map((folder) => {
    const file = readdirSync(folder).find((name) => /^licen[cs]e/i.test(name));
    const name = folder.split(/node_modules[/\\]/).at(-1);
    return `${name}\n\n${readFileSync(`${folder}/${file}`, "utf8").trim()}\n`;
  });
  writeFileSync("dist/THIRD-PARTY-LICENSES.txt", notices.join("\n\n"));
}

const inputOf = (entries) =>
  Object.fromEntries(Object.entries(entries).map(([name, source]) => [name, `src/${source}.ts`]));
const { grammar, strconv, ...sharing } = ENTRIES;

rmSync("dist", { recursive: true, force: true });
const groups = HOSTS.map(groupOf);
await bundle(
  { ...inputOf({ ...sharing, cli: "cli/main", eslint: "eslint/index" }), ...lateEntries },
  "cjs",
  { plugins: [loadLate, hideInternals], groups },
);
await bundle(inputOf(sharing), "mjs", { groups });
for (const extension of ["cjs", "mjs"]) {
  // Parsimmon stays outside `grammar`, whose rules must compose with the user's own copy.
  await bundle(inputOf({ grammar }), extension, { external: ["parsimmon"] });
  await bundle(inputOf({ strconv }), extension);
}
for (const [name, source] of Object.entries(ENTRIES)) writeWrappers(name, source);
write({
  "eslint.node.mjs": 'export { default } from "./eslint.cjs";',
  "eslint.d.cts":
    'import entry = require("./types/src/eslint/index.js");\ndeclare const main: typeof entry.default;\nexport = main;',
  "eslint.d.mts": 'import main from "./eslint.cjs";\nexport default main;',
});
writeExecutable();
writeNotices();

const emit = ["--noEmit", "false", "--declaration", "--emitDeclarationOnly"];
execFileSync(
  process.execPath,
  [require.resolve("typescript/bin/tsc"), ...emit, "--outDir", "dist/types"],
  { stdio: "inherit" },
);
