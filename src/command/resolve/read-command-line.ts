import { COMPLETION, DESCRIBE, HELP, SHOW_CONFIG, VERSION } from "../compile/built-in-flags";
import type { CommandNode } from "../compile/command-node";
import type { Sources } from "../options/definition";
import { scanArgv } from "../scan/scan";
import { foldArgv, type ParseState } from "./fold";
import { resolve, resolveAsync, type ParseResult } from "./resolve";

/** How far reading a command line got. */
export interface ParseAttempt {
  readonly state: ParseState;
  /**
   * The result, which is incomplete if `state` has errors. There is none if the command is unknown,
   * or if the user asked for something that needs no values, such as help.
   */
  readonly result: ParseResult | undefined;
}

/** A valid command line, which can be passed to a handler. */
export interface ParseSuccess extends ParseAttempt {
  readonly result: ParseResult;
}

/** Scans argv and resolves it. Throws a TypeError if the config is asynchronous. */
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

/** Whether the command line is valid, and has no built-in flag that replaces running the command. */
export function isSuccess(attempt: ParseAttempt): attempt is ParseSuccess {
  const { state, result } = attempt;
  return result !== undefined && state.errors.count === 0 && !state.values[SHOW_CONFIG]?.value;
}

/** Help, the version and the like must work even if the config is broken, so they skip it. */
function needsValues({ scan, values }: ParseState): boolean {
  if (scan.hasUnknownCommand || scan.asksForHelp) return false;
  return !(
    values[HELP]?.value ||
    values[VERSION]?.value ||
    values[COMPLETION]?.value ||
    values[DESCRIBE]?.value
  );
}
