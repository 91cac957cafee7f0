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

/** For each sample, the top-level functions that it or an earlier one calls. */
async function functionsCalled(path, samples) {
  const declared = statementsOf(readFileSync(path, "utf8")).filter(({ isFunction }) => isFunction);
  const session = new Session();
  session.connect();
  await session.post("Profiler.enable");
  await session.post("Profiler.startPreciseCoverage", { callCount: true });
  const require = createRequire(import.meta.url);
  delete require.cache[path];
  const ends = new Set();
  const called = [];
  for (const sample of samples) {
    await sample(require(path));
    const { result } = await session.post("Profiler.takePreciseCoverage");
    const { functions } = result.findLast(({ url }) => url.endsWith(`dist/${basename(path)}`));
    for (const { ranges } of functions) if (ranges[0].count > 0) ends.add(ranges[0].endOffset);
    called.push(new Set(declared.flatMap(({ node, names }) => (ends.has(node.end) ? names : []))));
  }
  session.disconnect();
  return called;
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
    // V8 compiles a function in parentheses at once, in place of scanning it now and again later.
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
  const [eager, first, second] = await functionsCalled(path, [always, often, sometimes]);
  splitOff(path, "cold", second);
  splitOff(path, "warm", first, eager);
}
