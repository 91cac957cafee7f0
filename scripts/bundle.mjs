// The bundler configuration. "Build" in docs/architecture.md describes the output.
import { resolve } from "node:path";
import { build } from "rolldown";

/** The source file of each entry point of the library, by its file name in dist/. */
export const ENTRIES = {
  index: "src/index.ts",
  extras: "src/types/extras/index.ts",
  files: "src/files/index.ts",
  prompt: "src/prompt/index.ts",
  manual: "src/manual/index.ts",
  flag: "src/flag/index.ts",
  grammar: "src/grammar/index.ts",
  strconv: "src/strconv/index.ts",
};

/** The entry points that an application loads even when its command line is valid. */
const STARTUP_ENTRIES = ["extras", "files", "prompt", "flag"];

/** Whether an entry point loads the module `id` through static imports. */
function loads(entry, id, graph) {
  const loaded = new Set([resolve(ENTRIES[entry])]);
  // A Set's iterator also visits the items that the loop adds.
  for (const module of loaded) {
    for (const imported of graph.getModuleInfo(module).importedIds) loaded.add(imported);
  }
  return loaded.has(id);
}

/** A chunk with the modules that the main entry point has in common with any of `entries`. */
function sharedChunk(name, entries) {
  const isShared = (id, graph) =>
    loads("index", id, graph) && entries.some((entry) => loads(entry, id, graph));
  return { name: (id, graph) => (isShared(id, graph) ? name : null), debugName: name };
}

/**
 * Each file adds to start-up, so the main entry point's code goes into only two chunks.
 * A module that fits both goes into the first.
 */
const CHUNKS = [sharedChunk("core", STARTUP_ENTRIES), sharedChunk("replies", ["index"])];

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
      minify: false,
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
  const { grammar, strconv, ...library } = ENTRIES;
  const moduleIds = await Promise.all([
    bundle("mjs", { ...library, executable: "src/cli/main.ts" }, { groups: CHUNKS }),
    bundle("cjs", { ...library, eslint: "src/eslint/index.ts" }, { groups: CHUNKS }),
    ...["mjs", "cjs"].flatMap((extension) => [
      // The rules of argform/grammar must compose with the user's own copy of Parsimmon.
      bundle(extension, { grammar }, { external: ["parsimmon"] }),
      bundle(extension, { strconv }),
    ]),
  ]);
  return moduleIds.flat();
}
