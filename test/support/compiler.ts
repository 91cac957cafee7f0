import { join } from "node:path";
import { expect } from "chai";
import ts from "typescript";
import { root } from "./processes";

const options = {
  strict: true,
  noEmit: true,
  skipLibCheck: true,
  module: ts.ModuleKind.NodeNext,
  target: ts.ScriptTarget.ES2022,
  types: ["node"],
};

/** Compiles modules that import the built package. Returns each one's errors, and the type of its last constant. */
export function compileModules(sources: readonly string[]) {
  const files = sources.map((_, index) => join(root, `module-${index}.mts`).replaceAll("\\", "/"));
  const host = ts.createCompilerHost(options);
  const { readFile } = host;
  host.readFile = (name) => sources[files.indexOf(name)] ?? readFile(name);
  const program = ts.createProgram(files, options, host);
  const checker = program.getTypeChecker();

  return files.map((name) => {
    const file = program.getSourceFile(name)!;
    const errors = [
      ...program.getSyntacticDiagnostics(file),
      ...program.getSemanticDiagnostics(file),
    ].map(({ messageText }) => ts.flattenDiagnosticMessageText(messageText, "\n"));
    const last = file.statements.filter(ts.isVariableStatement).at(-1);
    const hover =
      last &&
      checker.typeToString(
        checker.getTypeAtLocation(last.declarationList.declarations[0]!.name),
        last,
        ts.TypeFormatFlags.NoTruncation | ts.TypeFormatFlags.UseAliasDefinedOutsideCurrentScope,
      );
    return { errors, hover: hover?.replace(/import\(".*?"(?:, \{.*?\} \})?\)\./g, "") };
  });
}

/** Defines a test for each case. A string is the expected type of the code's last constant, and a
 * pattern is the expected compile error. */
export function checkTypes(
  preamble: string,
  cases: readonly (readonly [string, string | RegExp])[],
) {
  let results: ReturnType<typeof compileModules>;
  before(() => {
    results = compileModules(cases.map(([code]) => `${preamble}\n${code}`));
  });
  cases.forEach(([code, expected], index) => {
    it(code.slice(0, 120), () => {
      const result = results[index]!;
      if (typeof expected === "string") expect(result).to.eql({ errors: [], hover: expected });
      else expect(result.errors.join("\n")).to.match(expected);
    });
  });
}

/**
 * The language service that an editor would use for a module that imports the built package. A `‸`
 * in `marked` stands for the cursor, and `position` is its offset.
 */
export function editorFor(marked: string) {
  const source = marked.replace("‸", "");
  const file = join(root, "module.mts");
  const readFile = (name: string) => (name === file ? source : ts.sys.readFile(name));
  const service = ts.createLanguageService({
    getCompilationSettings: () => options,
    getScriptFileNames: () => [file],
    getScriptVersion: () => "1",
    getScriptSnapshot: (name) => ts.ScriptSnapshot.fromString(readFile(name) ?? ""),
    getCurrentDirectory: () => root,
    getDefaultLibFileName: ts.getDefaultLibFilePath,
    fileExists: ts.sys.fileExists,
    readFile,
  });
  return { service, file, position: marked.indexOf("‸") };
}

/** What an editor offers at the `‸` in a module. */
export function completionsAt(marked: string) {
  const { service, file, position } = editorFor(marked);
  return service.getCompletionsAtPosition(file, position, {})?.entries.map(({ name }) => name);
}
