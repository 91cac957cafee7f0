// The entry point `argform/app`, for programs in which each command has its own handler, `run`.

// Declares flags that several commands share.
export { defineFlags } from "../command/define-flags";
// A handler throws this to report a mistake in the command line.
export { UsageError } from "../command/run/usage-error";
// The error for a command line that the parser rejected.
export { ArgumentError } from "../runtime/errors";
// Declares a command with its handler, and returns an `AppCommand`.
export { defineCommand } from "./define-command";
export type { AppCommand } from "./definition-types";
// A handler's second parameter, with shared context, an abort signal and a way to add cleanups.
export type { Invocation } from "./invocation";
// Parses the command line, runs the chosen command's handler, and prints any error.
export { main, type MainOptions } from "./main";
