// Parsimmon hangs every combinator on one object, which hides the unused ones from bundlers.
// This plugin keeps the top-level statements that the grammar can reach, unchanged.
import { readdirSync, readFileSync } from "node:fs";
import ts from "typescript";

function parse(path) {
  return ts.createSourceFile(path, readFileSync(path, "utf8"), ts.ScriptTarget.Latest, true);
}

/** `Parsimmon.name` for a member of the library itself, and `.name` for any other member. */
function memberName({ expression, name }) {
  return `${["P", "Parsimmon"].includes(expression.getText()) ? "Parsimmon" : ""}.${name.text}`;
}

function namesUsedIn(node, found = new Set()) {
  if (ts.isPropertyAccessExpression(node))
    return namesUsedIn(node.expression, found.add(memberName(node)));
  if (ts.isIdentifier(node)) found.add(node.text);
  ts.forEachChild(node, (child) => void namesUsedIn(child, found));
  return found;
}

function nameDefinedBy(statement) {
  if (ts.isFunctionDeclaration(statement)) return statement.name.text;
  if (ts.isVariableStatement(statement)) return statement.declarationList.declarations[0].name.text;
  const target = statement.expression?.left;
  return target && ts.isPropertyAccessExpression(target) ? memberName(target) : undefined;
}

function trim(path) {
  const grammar = ["src/grammar", "src/cli"]
    .flatMap((folder) => readdirSync(folder).map((name) => `${folder}/${name}`))
    .filter(
      (file) => file.endsWith(".ts") && /"parsimmon"|"\.\/rules"/.test(readFileSync(file, "utf8")),
    );
  const members = grammar
    .flatMap((file) => [...namesUsedIn(parse(file))])
    .filter((name) => name.includes("."));
  const needed = new Set(["Parsimmon", ...members]);
  const { statements } = parse(path);
  const kept = new Set();
  // A Set's iterator also visits the names that the loop adds.
  for (const name of needed) {
    for (const statement of statements.filter((each) => nameDefinedBy(each) === name)) {
      kept.add(statement);
      namesUsedIn(statement, needed);
    }
  }
  const code = statements.filter((each) => kept.has(each)).map((each) => each.getText());
  return [...code, "export default Parsimmon;"].join("\n");
}

export const trimParsimmon = {
  name: "trim-parsimmon",
  load: (path) => (/parsimmon[/\\]src[/\\]parsimmon\.js$/.test(path) ? trim(path) : null),
};
