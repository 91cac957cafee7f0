// Runs the steps of parsing in turn. `scanArgv` splits argv into a command, flags and positional
// arguments. `foldArgv` converts the flags' values. `resolve` adds values from the environment, the
// config and the defaults, and builds the result.

import {
  COMPLETION_FLAG_INDEX,
  DESCRIBE_FLAG_INDEX,
  HELP_FLAG_INDEX,
  SHOW_CONFIG_FLAG_INDEX,
  VERSION_FLAG_INDEX,
} from "../compile/built-in-flags";
import type { CommandNode } from "../compile/command-node";
import type { Sources } from "../options/definition";
import { scanArgv } from "../scan/scan";
import { foldArgv, type ParseState } from "./fold";
import { resolve, resolveAsync, type ParseResult } from "./resolve";

/** The outcome of parsing a command line, whether or not the command line is valid. */
export interface ParseAttempt {
  /** The values and errors that the parse collected. */
  readonly state: ParseState;
  /**
   * The parsed flags and arguments, which are incomplete if `state` has errors. This is undefined
   * if the command is unknown, or if the user asked for help, the version or the like.
   */
  readonly result: ParseResult | undefined;
}

/** The outcome for a valid command line. Its `result` can be passed to the command's handler. */
export interface ParseSuccess extends ParseAttempt {
  readonly result: ParseResult;
}

/**
 * Parses a command line. Errors in the user's input are not thrown, but returned in `state.errors`.
 * `sources` holds the environment and the config. Throws a TypeError if the config is asynchronous.
 */
export function readCommandLine(
  root: CommandNode,
  argv: readonly string[],
  sources: Sources | undefined,
): ParseAttempt {
  const state = foldArgv(scanArgv(root, argv), sources?.env);
  return { state, result: needsValues(state) ? resolve(state, sources) : undefined };
}

/** Like `readCommandLine`, but waits for an asynchronous config. */
export async function readCommandLineAsync(
  root: CommandNode,
  argv: readonly string[],
  sources: Sources | undefined,
): Promise<ParseAttempt> {
  const state = foldArgv(scanArgv(root, argv), sources?.env);
  return { state, result: needsValues(state) ? await resolveAsync(state, sources) : undefined };
}

/** Whether the command should run: the input is valid, and has no built-in flag like `--help`. */
export function isSuccess(attempt: ParseAttempt): attempt is ParseSuccess {
  // Most built-in flags leave `result` undefined. `--show-config` does not, because it prints the
  // flags' final values, so it needs a test of its own.
  const { state, result } = attempt;
  return (
    result !== undefined && state.errors.count === 0 && !state.values[SHOW_CONFIG_FLAG_INDEX]?.value
  );
}

/**
 * Whether to go on and build a result. A command line that asks for `--help`, `--version` or the
 * like needs no result. Stopping early means that those flags work even if the config is broken.
 */
function needsValues({ scan, values }: ParseState): boolean {
  if (scan.hasUnknownCommand || scan.asksForHelp) return false;
  return !(
    values[HELP_FLAG_INDEX]?.value ||
    values[VERSION_FLAG_INDEX]?.value ||
    values[COMPLETION_FLAG_INDEX]?.value ||
    values[DESCRIBE_FLAG_INDEX]?.value
  );
}
