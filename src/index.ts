export { command, subcommand, type Command, type LineOf } from "./command/command";
export type {
  CommandDefinition,
  FlagDefinition,
  Sources,
  SubcommandDefinition,
} from "./command/define/definition";
export type { CommandDescription, FlagDescription } from "./command/help/description";
export type { RunOptions } from "./command/run";
export { UsageError } from "./command/usage-error";
export type { FormatIssue } from "./grammar/ast";
export type { Ref } from "./runtime/ref";
export { parseArgList, type ListEntry } from "./runtime/arg-list";
export { compile, parse, type Form, type SafeResult, type Values } from "./runtime/compile";
export { ArgumentError, FormatError } from "./runtime/errors";
export type { ArgumentIssue } from "./runtime/issue";
export type { Complex } from "./strconv/read-complex";
export * from "./types";
