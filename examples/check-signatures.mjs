// A checker built on argform/grammar alone. It reads signatures such as "resize(w:ui16, h:ui16)"
// with a parser of its own, and insists on a bit size for every integer.
// Try: node examples/check-signatures.mjs 'resize(w:ui16, h:i)'
import { createRules, printFormat } from "argform/grammar";
import P from "parsimmon";

const { specifier } = createRules(undefined, P);
const parameters = specifier.sepBy(P.regexp(/, */)).wrap(P.string("("), P.string(")"));

// A failed Parsimmon parse of "__proto__" writes to Object.prototype, so the top rule never fails.
const signature = P.regexp(/[a-z]+/)
  .then(parameters)
  .skip(P.eof)
  .or(P.all.result(null));

function findings(text) {
  const specifiers = signature.tryParse(text);
  if (!specifiers) return ["1: expected name(specifier, ...)"];
  return specifiers
    .filter(({ type, bits }) => ["i", "ui"].includes(type.code) && !bits)
    .map((node) => `${node.type.span.start + 1}: ${printFormat([node])} needs a bit size`);
}

for (const text of process.argv.slice(2)) {
  for (const finding of findings(text)) {
    console.log(`${text}:${finding}`);
    process.exitCode = 1;
  }
}
