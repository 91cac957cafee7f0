// The package's main entry point, `argform`.

export { command, subcommand, type Command, type LineOf } from "./command/command";
export { defineFlags } from "./command/define-flags";
export type {
  CommandDefinition,
  FlagDefinition,
  ShorthandDefinition,
  Sources,
  SubcommandDefinition,
} from "./command/options/definition";
export type { Handlers } from "./command/infer/handlers";
export type {
  ArgumentDescription,
  CommandDescription,
  FlagDescription,
} from "./command/help/description";
export type { HelpOptions } from "./command/help/help";
export type { Question } from "./command/run/questions";
export type { RunOptions } from "./command/run/run-handlers";
export { UsageError } from "./command/run/usage-error";
export type { FormatIssue, Span } from "./grammar/ast";
export type { LooseValues } from "./grammar/infer/format";
export type { Ref } from "./runtime/ref";
export { parseArgList, type ListEntry } from "./runtime/arg-list";
export { compile, parse, type Form, type SafeResult, type Values } from "./runtime/compile";
export { ArgumentError, FormatError } from "./runtime/errors";
export type { ArgumentIssue, ArgumentIssueCode } from "./runtime/issue";
export type { Complex } from "./strconv/read-complex";
export * from "./types";
