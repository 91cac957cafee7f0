// Writes the type declarations: one set in dist/types, and two small files for each entry point.
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, resolve } from "node:path";
import ts from "typescript";

/** Returns the source file that a relative import in `importer` names. */
function resolveImport(program, importer, specifier) {
  const path = resolve(dirname(importer), specifier.replace(/\.js$/, ""));
  return program.getSourceFile(`${path}.ts`) ?? program.getSourceFile(`${path}/index.ts`);
}

/**
 * Emits the declarations of `roots`, and of every file that those declarations import.
 * The other source files declare nothing that a user can reach, so they are not shipped.
 */
function emitReachable(roots) {
  const { config } = ts.readConfigFile("tsconfig.json", ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve("."), {
    noEmit: false,
    declaration: true,
    emitDeclarationOnly: true,
    outDir: resolve("dist/types"),
  });
  const program = ts.createProgram(roots, options);
  const reached = new Set(roots.map((root) => program.getSourceFile(root)));
  for (const source of reached) {
    const { diagnostics } = program.emit(source, (path, text) => {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, text);
      for (const { fileName } of ts.preProcessFile(text).importedFiles) {
        if (!fileName.startsWith(".")) continue;
        const imported = resolveImport(program, source.fileName, fileName);
        if (!imported) throw new Error(`${path} imports ${fileName}, which has no declarations`);
        reached.add(imported);
      }
    });
    if (diagnostics.length > 0) {
      throw new Error(ts.formatDiagnostics(diagnostics, ts.createCompilerHost(options)));
    }
  }
}

/** `entries` gives the source file of each entry point, by its file name in dist/. */
export function writeDeclarations(entries) {
  emitReachable([...Object.values(entries), "src/eslint/index.ts"].map((path) => resolve(path)));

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
declare const main: typeof entry.default;
export = main;
`,
  );
  writeFileSync("dist/eslint.d.mts", 'import main from "./eslint.cjs";\nexport default main;\n');
}
