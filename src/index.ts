// The package's main entry point, `argform`.

// `command` builds a parser with flags, subcommands and help. `LineOf` is the type of its result.
export { command, subcommand, type Command, type LineOf } from "./command/command";
// Declares flags that several commands share.
export { defineFlags } from "./command/define-flags";
// The types of a command's definition. A shorthand is a flag that stands for other flags, such as
// `-q` for `--level=error`. `Sources` has the environment and the config, which can also set flags.
export type {
  CommandDefinition,
  FlagDefinition,
  ShorthandDefinition,
  Sources,
  SubcommandDefinition,
} from "./command/options/definition";
// The functions that `cli.run` calls, one for each command.
export type { Handlers } from "./command/infer/handlers";
// A command's definition as plain data, for writing your own help or documentation.
export type {
  ArgumentDescription,
  CommandDescription,
  FlagDescription,
} from "./command/help/description";
export type { HelpOptions } from "./command/help/help";
// A required flag or argument that the user left out, for which the program can prompt.
export type { Question } from "./command/run/questions";
export type { RunOptions } from "./command/run/run-handlers";
// A handler throws this to report a mistake in the command line.
export { UsageError } from "./command/run/usage-error";
// A format is a string such as `host:s port:ui16` that declares positional arguments. `FormatIssue`
// is a mistake in a format, and `Span` is a range of its characters.
export type { FormatIssue, Span } from "./grammar/ast";
// The type of the parsed values if the compiler does not know the format's text.
export type { LooseValues } from "./grammar/infer/format";
// The `{ value }` object that a format with a `*`, such as `*i`, gives.
export type { Ref } from "./runtime/ref";
// Parses a list of arguments whose first element is the format.
export { parseArgList, type ListEntry } from "./runtime/arg-list";
// Parse positional arguments with a format. `Form` is the reusable parser that `compile` returns.
export { compile, parse, type Form, type SafeResult, type Values } from "./runtime/compile";
// `ArgumentError` is for the user's invalid arguments, and `FormatError` for an invalid format.
export { ArgumentError, FormatError } from "./runtime/errors";
// One mistake in the arguments, with a code and a message.
export type { ArgumentIssue, ArgumentIssueCode } from "./runtime/issue";
// A complex number, `{ re, im }`.
export type { Complex } from "./strconv/read-complex";
// The built-in argument types, and functions such as `defineType` for adding your own.
export * from "./types";
