// The bundler configuration. "Build" in docs/architecture.md describes the output.
import { resolve } from "node:path";
import { build } from "rolldown";

/** The source file of each entry point of the library, by its file name in dist/. */
export const ENTRIES = {
  index: "src/index.ts",
  app: "src/app/index.ts",
  extras: "src/types/extras/index.ts",
  files: "src/files/index.ts",
  prompt: "src/prompt/index.ts",
  manual: "src/manual/index.ts",
  flag: "src/flag/index.ts",
  grammar: "src/grammar/index.ts",
  strconv: "src/strconv/index.ts",
};

/** The executable and the ESLint plugin. Each is built once, as CommonJS. */
const TOOLS = { cli: "src/cli/main.ts", eslint: "src/eslint/index.ts" };

/** The module that argform/app loads on demand, for help, errors, completion and prompts. */
const LAZY_SOURCE = "src/command/run/replies.ts";

/** The entry points that a program built on argform/app loads even for a valid command line. */
const STARTUP_SOURCES = [ENTRIES.app, ENTRIES.extras, ENTRIES.files, ENTRIES.prompt];

/** Whether the file `source` loads the module `id` through static imports. */
function loads(source, id, graph) {
  const loaded = new Set([resolve(source)]);
  // A Set's iterator also visits the items that the loop adds.
  for (const module of loaded) {
    for (const imported of graph.getModuleInfo(module)?.importedIds ?? []) loaded.add(imported);
  }
  return loaded.has(id);
}

/** Whether an entry point that is loaded at start-up shares the module with another one. */
function isCore(id, graph) {
  const users = Object.values(ENTRIES).filter((source) => loads(source, id, graph));
  return users.length > 1 && users.some((source) => STARTUP_SOURCES.includes(source));
}

/** Whether the main entry point shares the module with any other code, lazy code included. */
function isSharedWithIndex(id, graph) {
  const others = [...Object.values(ENTRIES), ...Object.values(TOOLS), LAZY_SOURCE].filter(
    (source) => source !== ENTRIES.index,
  );
  return loads(ENTRIES.index, id, graph) && others.some((source) => loads(source, id, graph));
}

/**
 * Each file adds to start-up, so shared code goes into two chunks, and not into one for every
 * combination of entry points. A module that fits both chunks goes into the first.
 */
const CHUNKS = [
  { debugName: "core", name: (id, graph) => (isCore(id, graph) ? "core" : null) },
  { debugName: "replies", name: (id, graph) => (isSharedWithIndex(id, graph) ? "replies" : null) },
];

/** Writes one set of entry points that share their code, and returns the IDs of its modules. */
async function bundle(extension, input, { external = [], groups = [] } = {}) {
  const isEsm = extension === "mjs";
  const { output } = await build({
    input,
    platform: isEsm ? "neutral" : "node",
    external: [/^node:/, "ipaddr.js", ...external],
    resolve: { mainFields: ["module", "main"] },
    checks: { bundlerTimings: false },
    treeshake: { moduleSideEffects: false },
    transform: { target: "node20.19", define: isEsm ? { __filename: "import.meta.filename" } : {} },
    preserveEntrySignatures: "strict",
    experimental: { attachDebugInfo: "none" },
    output: {
      dir: "dist",
      format: isEsm ? "es" : "cjs",
      entryFileNames: `[name].${extension}`,
      chunkFileNames: `chunk-[name].${extension}`,
      codeSplitting: { groups },
      comments: { legal: true, annotation: true, jsdoc: false },
      // Nothing is minified. Node decodes and scans a file faster if it has only ASCII characters.
      minify: {
        compress: false,
        mangle: false,
        codegen: { removeWhitespace: false, asciiOnly: true },
      },
      minifyInternalExports: false,
      strict: true,
      externalLiveBindings: false,
      generatedCode: { symbols: false },
    },
  });
  return output.flatMap(({ moduleIds }) => moduleIds);
}

/** Writes all of the JavaScript, and returns the IDs of the modules that went into it. */
export async function bundleAll() {
  // As an entry of its own, the lazy module needs no helper from the bundler to be imported.
  const { grammar, strconv, ...library } = { ...ENTRIES, replies: LAZY_SOURCE };
  const moduleIds = await Promise.all([
    // Node is slow to import a CommonJS package, so the ES modules have Parsimmon built in.
    bundle("mjs", library, { groups: CHUNKS }),
    // The rules of argform/grammar must compose with the user's own copy of Parsimmon.
    bundle("mjs", { grammar }, { external: ["parsimmon"] }),
    bundle("mjs", { strconv }),
    bundle(
      "cjs",
      { ...library, grammar, strconv, ...TOOLS },
      { groups: CHUNKS, external: ["parsimmon"] },
    ),
  ]);
  return moduleIds.flat();
}
