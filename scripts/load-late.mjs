// Node scans all of a file that it loads, and that is most of the cost of starting. In the
// CommonJS build, the modules that a good line never calls are loaded on first use.
import { readFileSync } from "node:fs";
import { resolve } from "node:path";

/** By the file that they go to. Each module exports functions alone, and keeps no shared state. */
const LATE = {
  report: [
    "command/options/advice",
    "command/report/report",
    "command/run/endings",
    "command/run/requests",
    "command/help/help",
    "command/help/describe",
    "grammar/invalid-piece",
    "runtime/binding-issue",
    "runtime/count-issue",
    "runtime/flag-type",
    "runtime/value-issue",
    "text/caret",
  ],
  complete: ["command/complete/complete", "command/complete/completion-scripts"],
  ask: ["command/run/questions"],
  layer: ["files/layer"],
  write: ["command/run/show-config", "command/stringify/stringify", "runtime/stringify"],
};

const pathOf = (name) => resolve(`src/${name}.ts`);
const fileOf = new Map(
  Object.entries(LATE).flatMap(([file, names]) => names.map((name) => [pathOf(name), file])),
);

export const lateEntries = Object.fromEntries(
  Object.keys(LATE).map((file) => [`late-${file}`, `\0entry:${file}`]),
);

/** A module with the same functions, each of which loads the real one and calls it. */
function standIn(path) {
  const source = readFileSync(path, "utf8");
  if (/^export (?:const|let|class)/m.test(source))
    throw new Error(`${path} exports more than functions`);
  const names = Array.from(
    source.matchAll(/^export (?:async )?function (\w+)/gm),
    ([, name]) => name,
  );
  const calls = names.map((name) => `export const ${name} = (...args) => load().${name}(...args);`);
  return `let late; const load = () => (late ??= require("./late-${fileOf.get(path)}.cjs"));\n${calls.join("\n")}`;
}

export const loadLate = {
  name: "load-late",
  async resolveId(name, importer) {
    if (name.startsWith("\0entry:")) return name;
    if (name.startsWith("./late-")) return { id: name, external: true };
    const found = importer && !importer.startsWith("\0") && (await this.resolve(name, importer));
    const file = fileOf.get(found?.id);
    return file && file !== fileOf.get(importer) ? `\0stand-in:${found.id}.js` : null;
  },
  load(id) {
    if (id.startsWith("\0stand-in:")) return standIn(id.slice("\0stand-in:".length, -".js".length));
    const names = id.startsWith("\0entry:") ? LATE[id.slice("\0entry:".length)] : undefined;
    return names?.map((name) => `export * from ${JSON.stringify(pathOf(name))};`).join("\n");
  },
};
