// A source file declares internal functions beside its public types, and those functions import
// further files. This removes every declaration that no entry point leads to. To save space, it
// also removes the comment above each type in an infer/ folder, unless an entry point exports it.
import ts from "typescript";

/** The top-level statement around `node`, or the one name in an import that `node` is part of. */
function unitAround(node) {
  return ts.findAncestor(
    node,
    (ancestor) =>
      ts.isImportSpecifier(ancestor) || (ancestor.parent && ts.isSourceFile(ancestor.parent)),
  );
}

/** Returns the statements and imported names that the `roots` refer to, directly or indirectly. */
function findUsed(program, roots) {
  const checker = program.getTypeChecker();
  const used = new Set(roots.flatMap((root) => [...root.statements]));

  function useSymbol(symbol) {
    for (const declaration of symbol?.declarations ?? []) {
      // A whole module is the target of `export *` and `import * as`.
      const units = ts.isSourceFile(declaration)
        ? declaration.statements
        : [unitAround(declaration)];
      for (const unit of units) used.add(unit);
    }
    if (symbol?.flags & ts.SymbolFlags.Alias) useSymbol(checker.getImmediateAliasedSymbol(symbol));
  }

  function visit(node) {
    if (ts.isIdentifier(node)) useSymbol(checker.getSymbolAtLocation(node));
    else if (ts.isExportDeclaration(node) && !node.exportClause) {
      useSymbol(checker.getSymbolAtLocation(node.moduleSpecifier));
    } else ts.forEachChild(node, visit);
  }

  // A Set's iterator also visits the items that the loop adds.
  for (const unit of used) visit(unit);
  return used;
}

/** Returns the statements that declare what the `roots` export. */
function findPublic(program, roots) {
  const checker = program.getTypeChecker();
  const declarations = roots
    .flatMap((root) => checker.getExportsOfModule(checker.getSymbolAtLocation(root)))
    .map((symbol) =>
      symbol.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(symbol) : symbol,
    )
    .flatMap((symbol) => symbol.declarations);
  return new Set(declarations.map(unitAround));
}

/** The statement's text, or an empty string if nothing in it is used. */
function printIfUsed(statement, used, keepsComment) {
  if (used.has(statement))
    return keepsComment ? statement.getFullText() : `\n${statement.getText()}`;
  const names = statement.importClause?.namedBindings?.elements ?? [];
  const kept = names.filter((name) => used.has(name)).map((name) => name.getText());
  if (kept.length === 0) return "";
  const keyword = statement.importClause.isTypeOnly ? "import type" : "import";
  return `\n${keyword} { ${kept.join(", ")} } from ${statement.moduleSpecifier.getText()};`;
}

/** Takes the text of each declaration file by path, and returns the same for what `roots` need. */
export function pruneDeclarations(files, roots) {
  const options = { module: ts.ModuleKind.CommonJS, noLib: true, types: [] };
  const host = {
    ...ts.createCompilerHost(options),
    directoryExists: () => true,
    fileExists: (path) => files.has(path),
    getSourceFile: (path, version) => ts.createSourceFile(path, files.get(path), version, true),
  };
  const program = ts.createProgram(roots, options, host);
  const rootFiles = roots.map((root) => program.getSourceFile(root));
  const used = findUsed(program, rootFiles);
  const exported = findPublic(program, rootFiles);

  const pruned = new Map();
  for (const { fileName, statements } of program.getSourceFiles()) {
    const isInference = /\/src\/\w+\/infer\//.test(fileName);
    const text = statements
      .map((statement) => printIfUsed(statement, used, !isInference || exported.has(statement)))
      .join("")
      .trim();
    // Without `export {}`, a declaration file exports even the names that are not marked `export`.
    if (text)
      pruned.set(fileName, text.endsWith("export {};") ? `${text}\n` : `${text}\nexport {};\n`);
  }
  return pruned;
}
