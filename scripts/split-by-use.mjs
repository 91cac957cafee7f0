// Node scans all of a file that it loads, and that is the largest cost of starting. This moves the
// functions that a start does not reach to files that are loaded when one of them is called.
import { readFileSync, writeFileSync } from "node:fs";
import { Session } from "node:inspector/promises";
import { createRequire } from "node:module";
import { basename } from "node:path";
import ts from "typescript";
import { always, often, sometimes } from "./start-up-samples.mjs";

/** The identifiers that stand for a variable. esbuild lets no inner name hide a top-level one. */
function variablesIn(node, found = []) {
  const isMemberName = node.parent?.name === node && !ts.isShorthandPropertyAssignment(node.parent);
  if (ts.isIdentifier(node) && !isMemberName && node.parent.propertyName !== node) found.push(node);
  ts.forEachChild(node, (child) => void variablesIn(child, found));
  return found;
}

/** The top-level statements after "use strict", each with the names that it declares and uses. */
function statementsOf(text) {
  const { statements } = ts.createSourceFile("index.js", text, ts.ScriptTarget.Latest, true);
  return statements.slice(1).map((node) => {
    const declaration = node.declarationList?.declarations[0];
    const isFunction = ts.isFunctionDeclaration(node);
    const bound = (isFunction ? node : declaration)?.name;
    const names = bound ? (bound.elements?.map(({ name }) => name.text) ?? [bound.text]) : [];
    const isAssignedLater = declaration !== undefined && !declaration.initializer;
    return { node, names, isFunction, isAssignedLater, uses: variablesIn(node) };
  });
}

/** For each sample, where the functions end that it or an earlier one calls. */
async function functionsCalled(path, samples) {
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.startPreciseCoverage", { callCount: true });
  const require = createRequire(import.meta.url);
  delete require.cache[path];
  const called = [];
  for (const sample of samples) {
    await sample(require(path));
    const { result } = await session.post("Profiler.takePreciseCoverage");
    const { functions } = result.findLast(({ url }) => url.endsWith(`dist/${basename(path)}`));
    const ends = functions.flatMap(({ ranges: [whole] }) =>
      whole.count > 0 ? whole.endOffset : [],
    );
    called.push(new Set([...(called.at(-1) ?? []), ...ends]));
  }
  session.disconnect();
  return called;
}

/** V8 compiles a function in parentheses at once, in place of scanning it now and again later. */
function withParentheses(text, ends) {
  const marks = [];
  const visit = (node) => {
    const isExpression = ts.isArrowFunction(node) || ts.isFunctionExpression(node);
    if (isExpression && ends.has(node.end)) marks.push([node.getStart(), "("], [node.end, ")"]);
    ts.forEachChild(node, visit);
  };
  for (const { node } of statementsOf(text)) visit(node);
  return marks
    .sort(([left], [right]) => right - left)
    .reduce((marked, [at, mark]) => marked.slice(0, at) + mark + marked.slice(at), text);
}

/** All that the top level leads to, except functions that are only ever called and not `wanted`. */
function statementsToKeep(statements, wanted) {
  const named = new Map(statements.flatMap((each) => each.names.map((name) => [name, each])));
  const kept = new Set(statements.filter(({ names }) => names.length === 0));
  // A Set's iterator also visits the statements that the loop adds.
  for (const { uses, names, isAssignedLater } of kept) {
    for (const use of uses.filter(({ text }) => named.has(text))) {
      const isCall = ts.isCallExpression(use.parent) && use.parent.expression === use;
      const target = named.get(use.text);
      if (wanted.has(use.text) || !target.isFunction || !isCall) kept.add(target);
    }
    // The other file would get a copy of such a variable.
    for (const other of isAssignedLater ? statements : []) {
      if (other.uses.some(({ text }) => text === names[0])) kept.add(other);
    }
  }
  return statements.filter((statement) => kept.has(statement));
}

/** Moves what is not `wanted` from `index.cjs` to `index.PART.cjs`. A call `f()` becomes `PART().f()`. */
function splitOff(path, part, wanted, eager = new Set()) {
  const whole = readFileSync(path, "utf8");
  const statements = statementsOf(whole);
  const kept = statementsToKeep(statements, wanted);
  const moved = statements.filter((statement) => !kept.includes(statement));
  const usesOf = (users, owners) => {
    const names = new Set(owners.flatMap((owner) => owner.names));
    return users.flatMap(({ uses }) => uses).filter(({ text }) => names.has(text));
  };
  const listed = (uses) => `{\n${[...new Set(uses.map(({ text }) => `  ${text}`))].join(",\n")}\n}`;
  const textOf = (statement) =>
    usesOf([statement], moved).reduceRight((text, use) => {
      const at = use.getStart() - statement.node.getStart();
      return `${text.slice(0, at)}${part}().${text.slice(at)}`;
    }, statement.node.getText());

  const partPath = path.replace(/cjs$/, `${part}.cjs`);
  const shared = listed(usesOf(moved, kept));
  const isEager = ({ names }) => eager.has(names[0]);
  // Each file starts as the whole did, with "use strict" and the notice.
  const write = (file, lines) =>
    writeFileSync(file, [...whole.split("\n", 2), ...lines, ""].join("\n"));
  write(path, [
    `var ${part}Part;`,
    `function ${part}() {\n  return ${part}Part ??= require("./${basename(partPath)}")(${shared});\n}`,
    // In parentheses too, and first, since they are no longer hoisted.
    ...kept
      .filter(isEager)
      .map((statement) => `var ${statement.names[0]} = (${textOf(statement)});`),
    ...kept.filter((statement) => !isEager(statement)).map(textOf),
  ]);
  write(partPath, [
    `module.exports = (function (${shared}) {`,
    ...moved.map(({ node }) => node.getText()),
    `return ${listed(usesOf(kept, moved))};\n});`,
  ]);
}

export async function splitByUse(path) {
  const text = readFileSync(path, "utf8");
  const called = await functionsCalled(path, [always, often, sometimes]);
  const declared = statementsOf(text).filter(({ isFunction }) => isFunction);
  const [eager, first, second] = called.map(
    (ends) => new Set(declared.flatMap(({ node, names }) => (ends.has(node.end) ? names : []))),
  );
  writeFileSync(path, withParentheses(text, called[0]));
  splitOff(path, "cold", second);
  splitOff(path, "warm", first, eager);
  // From Node 24 on, this hint has the methods of classes compiled at once too.
  writeFileSync(path, `//# allFunctionsCalledOnLoad\n${readFileSync(path, "utf8")}`);
}
