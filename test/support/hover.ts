import ts from "typescript";
import { editorFor } from "./compiler";

/** The doc comment that an editor shows beside each of `names`, when it offers them at the `‸`. */
export function completionDocs(marked: string, names: readonly string[]) {
  const { service, file, position } = editorFor(marked);
  return names.map((name) =>
    ts.displayPartsToString(
      service.getCompletionEntryDetails(file, position, name, {}, undefined, {}, undefined)
        ?.documentation,
    ),
  );
}

/** The doc comment that an editor shows when the pointer is at the `‸`. */
export function hoverDoc(marked: string) {
  const { service, file, position } = editorFor(marked);
  const info = service.getQuickInfoAtPosition(file, position);
  return ts.displayPartsToString(info?.documentation);
}

/**
 * The doc comment of each export of the built entry points, and of each method of those exports.
 * The names look like `argform parse` and `argform Form.parse`.
 */
export function exportsOf(subpaths: readonly string[]) {
  const { service, file } = editorFor(subpaths.map((path) => `import "${path}";`).join("\n"));
  const program = service.getProgram()!;
  const checker = program.getTypeChecker();

  const describe = (name: string, symbol: ts.Symbol) => ({
    name,
    doc: ts.displayPartsToString(symbol.getDocumentationComment(checker)),
    hasExample: symbol.getJsDocTags(checker).some((tag) => tag.name === "example"),
  });
  const isOurMethod = (member: ts.Symbol) =>
    checker.getTypeOfSymbol(member).getCallSignatures().length > 0 &&
    member.declarations?.some((node) => node.getSourceFile().fileName.includes("/dist/types/"));

  const imports = program.getSourceFile(file)!.statements.filter(ts.isImportDeclaration);
  return imports.flatMap(({ moduleSpecifier }, index) =>
    checker.getExportsOfModule(checker.getSymbolAtLocation(moduleSpecifier)!).flatMap((alias) => {
      const name = `${subpaths[index]} ${alias.name}`;
      const symbol = alias.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(alias) : alias;
      const methods = checker.getDeclaredTypeOfSymbol(symbol).getProperties().filter(isOurMethod);
      return [
        describe(name, symbol),
        ...methods.map((method) => describe(`${name}.${method.name}`, method)),
      ];
    }),
  );
}
