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
