// Uses a rule from argform/grammar inside a larger Parsimmon parser. The program reads function
// signatures such as "resize(w:ui16, h:ui16)", and reports each integer that has no bit size.
// Try: node examples/check-signatures.mjs 'resize(w:ui16, h:i)'
import { createRules, printFormat } from "argform/grammar";
import P from "parsimmon";

const { specifier } = createRules(undefined, P);
const parameters = specifier.sepBy(P.regexp(/, */)).wrap(P.string("("), P.string(")"));

// When Parsimmon fails on the input "__proto__", it writes to Object.prototype. To avoid that, this
// rule never fails: for invalid input, it consumes everything and gives null.
const signature = P.regexp(/[a-z]+/)
  .then(parameters)
  .skip(P.eof)
  .or(P.all.result(null));

/** Returns a message for each problem in `text`. A message starts with its column number. */
function findProblems(text) {
  const specifiers = signature.tryParse(text);
  if (!specifiers) return ["1: expected name(specifier, ...)"];
  return specifiers
    .filter(({ type, bits }) => ["i", "ui"].includes(type.code) && !bits)
    .map((node) => `${node.type.span.start + 1}: ${printFormat([node])} needs a bit size`);
}

for (const text of process.argv.slice(2)) {
  for (const problem of findProblems(text)) {
    console.log(`${text}:${problem}`);
    process.exitCode = 1;
  }
}
