// Writes the type declarations: one set in dist/types, and two small files for each entry point.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import ts from "typescript";
import { pruneDeclarations } from "./prune-declarations.mjs";

/** Returns the text of each declaration file by path, and the paths of those for `sources`. */
function emitDeclarations(sources) {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve("."), {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: resolve("dist/types"),
  });
  const program = ts.createProgram(
    sources.map((source) => resolve(source)),
    options,
  );
  const rootNames = sources.map((source) => program.getSourceFile(resolve(source)).fileName);
  const files = new Map();
  const roots = [];
  const { diagnostics } = program.emit(undefined, (path, text, _bom, _onError, [source]) => {
    files.set(path, text);
    if (rootNames.includes(source.fileName)) roots.push(path);
  });
  if (diagnostics.length > 0) {
    throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
  }
  return { files, roots };
}

/** `entries` gives the source file of each entry point, by its file name in dist/. */
export function writeDeclarations(entries) {
  const { files, roots } = emitDeclarations([...Object.values(entries), "src/eslint/index.ts"]);
  for (const [path, text] of pruneDeclarations(files, roots)) {
    mkdirSync(dirname(path), { recursive: true });
    // Tabs match the JavaScript in dist/, and make deeply nested types much smaller.
    writeFileSync(
      path,
      text.replace(/^(?: {4})+/gm, (indent) => "\t".repeat(indent.length / 4)),
    );
  }

  for (const [name, source] of Object.entries(entries)) {
    for (const format of ["c", "m"]) {
      // A user's declarations can name the main entry's types only if the compiler has loaded it.
      const loadIndex = name === "index" ? "" : `import type {} from "./index.${format}js";\n`;
      const reexport = `export * from "./types/${source.replace(/\.ts$/, ".js")}";\n`;
      writeFileSync(`dist/${name}.d.${format}ts`, loadIndex + reexport);
    }
  }
  writeFileSync(
    "dist/eslint.d.cts",
    `import entry = require("./types/src/eslint/index.js");
/** The ESLint plugin. Add \`configs.recommended\` to your ESLint config to check formats. */
declare const main: typeof entry.default;
export = main;
`,
  );
  writeFileSync("dist/eslint.d.mts", 'import main from "./eslint.cjs";\nexport default main;\n');
}
