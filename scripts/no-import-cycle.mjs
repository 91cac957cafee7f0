// An ESLint rule. Those of eslint-plugin-import pass over `import type`, which also ties two files.
import { existsSync, readFileSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import ts from "typescript";

const resolve = (from, name) =>
  [".ts", "/index.ts"]
    .map((ending) => join(dirname(from), name) + ending)
    .find((path) => name.startsWith(".") && existsSync(path));

const known = new Map();

function importsOf(path) {
  if (!known.has(path)) {
    const { importedFiles } = ts.preProcessFile(readFileSync(path, "utf8"));
    known.set(
      path,
      importedFiles.flatMap(({ fileName }) => resolve(path, fileName) ?? []),
    );
  }
  return known.get(path);
}

/** The files from `start` to `goal`, if imports lead there. */
function wayTo(goal, start) {
  const ways = new Map([[start, [start]]]);
  for (const [path, way] of ways) {
    for (const next of importsOf(path)) if (!ways.has(next)) ways.set(next, [...way, next]);
  }
  return ways.get(goal);
}

export default {
  create: (context) => ({
    "ImportDeclaration, ExportNamedDeclaration[source], ExportAllDeclaration"(node) {
      const target = resolve(context.filename, node.source.value);
      const way = target && wayTo(context.filename, target);
      const names = way?.map((path) => relative(context.cwd, path));
      if (names)
        context.report({ node, message: `This file reaches itself: ${names.join(" > ")}` });
    },
  }),
};
