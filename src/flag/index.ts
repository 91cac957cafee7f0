// `argform/flag` is a reimplementation of Go's `flag` package, for programs that migrate from Go
// and must keep their command line. It is separate from argform's main parser, `command()`.
//
// The class `FlagTable` defines flags, and its subclass `FlagSet` parses arguments. Every flag
// holds a `Value`, an object that converts the flag's text and stores the result. `kinds.ts` has
// the built-in types of flag, and `defaults.ts` writes each flag's entry in the usage text.

import { sharedValue } from "../copies/share";
import { programName } from "../runtime/host/environment";
import { FlagSet } from "./flag-set";

// An object with a `write(text)` method, to which a `FlagSet` prints its usage text and errors.
export type { Output } from "../runtime/host/output";
// The `{ value }` object that a method such as `FlagSet.int` returns. Parsing fills in `value`.
export type { Ref } from "../runtime/ref";
// Finds the placeholder for a flag's value: the description "write to `file`" gives "file".
export { unquoteUsage } from "./defaults";
// `FlagSet` defines flags and parses a list of arguments. `ErrorHandling` chooses whether its
// `parse` ends the process or throws after it has printed an error or the help. `errHelp` is the
// error that `parse` throws for `-h` or `-help`, if it does not end the process.
export { errHelp, FlagSet, type ErrorHandling } from "./flag-set";
// `Flag` describes one defined flag. `Value` is the interface to implement for a new type of flag.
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
