// Prints the public surface of the built package: every export, its type and its members.
import { readFileSync } from "node:fs";
import ts from "typescript";

const { exports } = JSON.parse(readFileSync("package.json", "utf8"));
const entries = Object.entries(exports).filter(([, target]) => target.import);
const options = { strict: true, module: ts.ModuleKind.NodeNext, skipLibCheck: true, types: [] };
const program = ts.createProgram(
  entries.map(([, target]) => target.import.types),
  options,
);
const checker = program.getTypeChecker();

function text(type, flags = 0) {
  const written = checker.typeToString(type, undefined, ts.TypeFormatFlags.NoTruncation | flags);
  return written.replace(/import\(.*?\)\./g, "");
}

const isOurs = (symbol) =>
  symbol.declarations?.some((node) => node.getSourceFile().fileName.includes("dist/types/"));

function members(type) {
  return checker
    .getPropertiesOfType(type)
    .filter((member) => isOurs(member) && !/^(?:__)?#|^prototype$/.test(member.name))
    .map(
      (member) =>
        `    ${member.name}: ${text(checker.getTypeOfSymbol(member), ts.TypeFormatFlags.InTypeAlias)}`,
    );
}

function describe(exported) {
  const symbol =
    exported.flags & ts.SymbolFlags.Alias ? checker.getAliasedSymbol(exported) : exported;
  if (!(symbol.flags & ts.SymbolFlags.Type)) {
    return [`  ${exported.name}: ${text(checker.getTypeOfSymbol(symbol))}`];
  }
  const type = checker.getDeclaredTypeOfSymbol(symbol);
  if (symbol.flags & ts.SymbolFlags.TypeAlias) {
    return [
      `  type ${exported.name} = ${symbol.declarations[0].type.getText().replace(/\s+/g, " ")}`,
    ];
  }
  const constructors = checker.getTypeOfSymbol(symbol).getConstructSignatures();
  return [
    `  ${constructors.length > 0 ? "class" : "interface"} ${exported.name}`,
    ...constructors.map((signature) => `    new ${checker.signatureToString(signature)}`),
    ...(exported.name === "Builtins" ? [] : members(type)),
  ];
}

for (const [path, target] of entries) {
  const module = checker.getSymbolAtLocation(program.getSourceFile(target.import.types));
  const symbols = checker
    .getExportsOfModule(module)
    .sort((left, right) => (left.name < right.name ? -1 : 1));
  console.log([`argform${path.slice(1)}`, ...symbols.flatMap(describe), ""].join("\n"));
}
