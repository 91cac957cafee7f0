// An ESLint rule against import cycles. Unlike eslint-plugin-import, it also follows `import type`.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";

const resolve = (from, name) =>
  [".ts", "/index.ts"]
    .map((ending) => join(dirname(from), name) + ending)
    .find((path) => name.startsWith(".") && existsSync(path));

const importCache = new Map();

function importedFilesOf(path) {
  if (!importCache.has(path)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(path, "utf8"));
    importCache.set(
      path,
      importedFiles.flatMap(({ fileName }) => resolve(path, fileName) ?? []),
    );
  }
  return importCache.get(path);
}

/** Returns the chain of imports from `start` to `goal`, or undefined if there is none. */
function importChain(goal, start) {
  const chains = new Map([[start, [start]]]);
  for (const [path, chain] of chains) {
    for (const next of importedFilesOf(path))
      if (!chains.has(next)) chains.set(next, [...chain, next]);
  }
  return chains.get(goal);
}

export default {
  create: (context) => ({
    "ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration"(node) {
      const target = resolve(context.filename, node.source.value);
      const chain = target && importChain(context.filename, target);
      const names = chain?.map((path) => relative(context.cwd, path));
      if (names)
        context.report({ node, message: `This file imports itself: ${names.join(" > ")}` });
    },
  }),
};
