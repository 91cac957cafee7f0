// The entry point `argform/grammar`. A format is a string that declares a program's positional
// arguments, such as "host:s port:ui16=80". Each item in it, such as `host:s`, is a specifier. This
// folder turns a format into a syntax tree (ast.ts), and prints the tree back to text
// (print-format.ts).
//
// rules.ts has one parser for each rule of the grammar, built with the parser combinator library
// Parsimmon. If a format does not match those parsers, it is parsed again with the ones in
// error-rules.ts. They turn each mistake into a node and carry on, so that all errors are reported
// at once. check-pieces.ts then makes the remaining checks, such as that no name is used twice.
//
// This folder checks only syntax. In `port:ui16=80`, it does not check that the type `ui` (unsigned
// integer) has a 16-bit size, or that the default `80` fits it. src/runtime/slot.ts does so later.
//
// The infer/ folder parses the same grammar at compile time, to give a format its result type.

// The nodes of the syntax tree, and the types that describe an error in a format.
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
// Turns a format into its specifiers and a list of its syntax errors.
export { parseFormat } from "./parse-format";
// Turns parsed specifiers back into a format.
export { printFormat } from "./print-format";
// The Parsimmon parsers for the parts of a format, such as one specifier.
export { createRules, type FormatRules } from "./rules";
