// Every program runs this file on every parse, so it only notices that a completion script may be
// calling. protocol.ts describes that call and decides.
import { takeProcessVariable } from "../../runtime/host/environment";

/** The argument with which a completion script asks the program for candidates. */
export const COMPLETE_LINE_FLAG = "--complete-line";

/** The environment variable that a completion script sets for the program. */
export const COMPLETING_VARIABLE = "ARGFORM_COMPLETING";

/** The signs that a completion script may have started the program. */
export interface CompletionRequest {
  readonly argv: readonly string[];
  /** The value of `ARGFORM_COMPLETING`, or the empty string if it is not set. */
  readonly variable: string;
}

/** Cached, because reading the environment is slow next to the rest of a parse. */
let variable: string | undefined;

/**
 * Returns undefined if `argv` is certainly not a Tab press. Otherwise, pass the result to `complete`.
 * The first call removes `ARGFORM_COMPLETING` from the environment, so no child process inherits it.
 */
export function readCallback(argv: readonly string[]): CompletionRequest | undefined {
  variable ??= takeProcessVariable(COMPLETING_VARIABLE) ?? "";
  return variable || argv.includes(COMPLETE_LINE_FLAG) ? { argv, variable } : undefined;
}
