// `argform/flag` is a reimplementation of Go's `flag` package, for programs that migrate from Go
// and must keep their command line. It does not use formats or `command()`.
//
// `FlagTable` defines flags, and its subclass `FlagSet` parses arguments. Every flag holds a
// `Value`, which converts text and stores the result. `kinds.ts` has the built-in values, and
// `defaults.ts` writes the usage text.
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
