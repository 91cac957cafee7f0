// On each Tab, a shell's completion script runs the program with `--complete-line`, followed by the
// shell's name and the text typed so far. Every parse has to check for such a call, so this file
// has only a cheap first test. protocol.ts describes the arguments and makes the final decision.
import { takeProcessVariable } from "../../runtime/host/environment";

/** The argument with which a shell's script asks the program for the possible completions. */
export const COMPLETE_LINE_FLAG = "--complete-line";

/**
 * The environment variable that a completion script sets for the program.
 *
 * The scripts for bash, zsh and fish set this variable to 1, to show that the user did not type the
 * call. The scripts for PowerShell and Nushell put the typed command line in it, as JSON.
 */
export const COMPLETING_VARIABLE = "ARGFORM_COMPLETING";

/** The arguments and the environment variable of what may be a call from a completion script. */
export interface CompletionRequest {
  readonly argv: readonly string[];
  /** The value of `ARGFORM_COMPLETING`, or the empty string if it is not set. */
  readonly variable: string;
}

/** The value of `ARGFORM_COMPLETING`. It is cached, because reading the environment is slow. */
let variable: string | undefined;

/**
 * Returns a request to pass to `complete` if a completion script may have started the program, and
 * undefined if it certainly did not. The first call removes `ARGFORM_COMPLETING` from the
 * environment, so that no child process inherits it.
 */
export function readCompletionRequest(argv: readonly string[]): CompletionRequest | undefined {
  variable ??= takeProcessVariable(COMPLETING_VARIABLE) ?? "";
  return variable || argv.includes(COMPLETE_LINE_FLAG) ? { argv, variable } : undefined;
}
