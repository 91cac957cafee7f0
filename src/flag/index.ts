// `argform/flag` is a reimplementation of Go's `flag` package, for programs that migrate from Go
// and must keep their command line. It is separate from argform's main parser, `command()`.
//
// The class `FlagTable` defines flags, and its subclass `FlagSet` parses arguments. Every flag
// holds a `Value`, an object that converts the flag's text and stores the result. `kinds.ts` has
// the built-in types of flag, and `defaults.ts` writes each flag's entry in the usage text.

import { sharedValue } from "../copies/share";
import { programName } from "../runtime/host/environment";
import { FlagSet } from "./flag-set";

export type { Output } from "../runtime/host/output";
export type { Ref } from "../runtime/ref";
export { unquoteUsage } from "./defaults";
export { errHelp, FlagSet, type ErrorHandling } from "./flag-set";
export type { Flag, Value } from "./value";

/**
 * A ready-made `FlagSet` for the program's own arguments, like `flag.CommandLine` in Go. It is
 * named after the program, and an invalid command line ends the process with status 2.
 *
 * @example
 * ```ts
 * import { commandLine } from "argform/flag";
 *
 * const port = commandLine.int("port", 8080, "the port to listen on");
 * commandLine.parse();
 * console.log(port.value);
 * ```
 */
export const commandLine = sharedValue("commandLine", () => new FlagSet(programName(), "exit"));
