export type {
  Bits,
  Count,
  Edit,
  FormatIssue,
  FormatIssueCode,
  Label,
  ParsedFormat,
  Span,
  Specifier,
  TypeCode,
} from "./ast";
export { parseFormat } from "./parse-format";
export { printFormat } from "./print-format";
export { createRules, type FormatRules } from "./rules";
