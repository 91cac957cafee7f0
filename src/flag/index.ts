import { sharedValue } from "../copies/share";
import { programName } from "../runtime/host/environment";
import { FlagSet } from "./flag-set";

export type { Output } from "../runtime/host/output";
export type { Ref } from "../runtime/ref";
export { unquoteUsage } from "./defaults";
export { errHelp, FlagSet, type ErrorHandling } from "./flag-set";
export type { Flag, Value } from "./value";

/** The program's own set of flags. It exits on a fault. */
export const commandLine = sharedValue("commandLine", () => new FlagSet(programName(), "exit"));
