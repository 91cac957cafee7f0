// The entry point `argform/grammar`. This folder turns a format, such as "host:s port:ui16=80",
// into a syntax tree (ast.ts), and prints the tree back to text (print-format.ts).
//
// rules.ts has one Parsimmon parser for each production of the grammar. If a format does not match
// them, it is parsed again with the rules of error-rules.ts, which turn each mistake into a node
// and carry on, so that all errors are reported at once. check-pieces.ts then checks the rules that
// involve several specifiers. Bit sizes and the values in constraints depend on the types, and are
// checked later, in src/runtime/slot.ts.
//
// The infer/ folder parses the same grammar at compile time, to give a format its result type.

export type {
  Bits,
  Constraint,
  Count,
  Default,
  Edit,
  FormatIssue,
  FormatIssueCode,
  Label,
  ParsedFormat,
  Span,
  Specifier,
  TypeCode,
  Word,
} from "./ast";
export { parseFormat } from "./parse-format";
export { printFormat } from "./print-format";
export { createRules, type FormatRules } from "./rules";
