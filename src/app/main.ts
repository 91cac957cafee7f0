// `main` runs a tree of commands made with `defineCommand`. A command's handler is called `run`. A
// command may also have a `setup` function, which runs before its own handler and those of its
// subcommands. The object that `setup` returns, such as `{ db }`, reaches them as `context`.

import type { AppCommandBrand } from "../command/infer/definition-parts";
import type { AllFlagKeys } from "../command/infer/handlers";
import type { ResultOf } from "../command/infer/results";
import type { Sources } from "../command/options/definition";
import type { ParseResult } from "../command/resolve/resolve";
import type { Ask } from "../command/run/questions";
import type { Output } from "../runtime/host/output";
import { asDeclared } from "../types/as-declared";
import type { WithContextProvided } from "./context-types";
import { runApp } from "./run-app";

/** The options of `main`. `Result` is the union of the results of the program's commands. */
export interface MainOptions<Result = ParseResult> extends Sources<Result> {
  /**
   * The command line, without `node` and the script. The default is the process's arguments.
   * With `argv` given, as in a test, `main` leaves the process alone: it installs no signal
   * listeners, does not exit, and sets no exit code.
   */
  readonly argv?: readonly string[];
  /**
   * Prompts for each required flag or argument that is missing, if nothing else is wrong. Return
   * the text as it would be typed on the command line, or `undefined` to give up. `argform/prompt`
   * exports an `ask` for terminals.
   */
  readonly ask?: Ask;
  /** Where help and the version go. The default is `process.stdout`. */
  readonly stdout?: Output;
  /** Where errors and warnings go. The default is `process.stderr`. */
  readonly stderr?: Output;
  /** Aborting this signal also aborts the `signal` that `run` and `setup` get. */
  readonly signal?: AbortSignal;
  /**
   * If given, `main` calls this function instead of printing an error. An invalid command line
   * arrives as an `ArgumentError`. `flags` has the flags that were parsed successfully, so that a
   * program can honour `--json`. If the function returns or resolves to a number, that is the exit
   * status.
   */
  readonly onError?: (error: unknown, details: { flags: FlagsOfAnyCommand<Result> }) => unknown;
}

/**
 * The flags of all the commands in the union `Result`. They are all optional, because an error can
 * happen before they are parsed.
 */
type FlagsOfAnyCommand<Result> = {
  [Key in AllFlagKeys<Result>]?: FlagInAnyCommand<Result, Key>;
} & {};

type FlagInAnyCommand<Result, Key> = Result extends { flags: infer Flags }
  ? Flags[Key & keyof Flags]
  : never;

/**
 * Runs an application: parses the command line, calls each `setup` from the root down and then the
 * command's `run`, and awaits the cleanups that they registered with `defer`. Resolves to the exit
 * status, which it also sets as `process.exitCode` unless `options.argv` is given.
 *
 * - An invalid command line or a `UsageError` is printed with a usage hint, and gives status 2.
 * - An error with an integer `exitCode` from 1 to 255 has its message printed, and gives that
 *   status.
 * - Any other error has its stack printed, and gives status 1.
 *
 * It is a compile error to pass a tree in which a `run` or a `setup` needs context that no `setup`
 * above it returns. The error names the command and the missing property.
 *
 * @example
 * ```ts
 * import { defineCommand, main, type Invocation } from "argform/app";
 *
 * const status = defineCommand({
 *   run(_result, { context }: Invocation<{ url: URL }>) {
 *     console.log(`Checking ${context.url.href}`);
 *   },
 * });
 *
 * const ship = defineCommand({
 *   name: "ship",
 *   flags: { host: "s=localhost" },
 *   commands: { status },
 *   setup: ({ flags }) => ({ url: new URL(`https://${flags.host}`) }),
 * });
 *
 * await main(ship, { argv: ["status", "--host", "example.com"] });
 * ```
 */
export function main<Command extends AppCommandBrand>(
  command: WithContextProvided<Command>,
  options?: NoInfer<MainOptions<ResultOf<Command>>>,
): Promise<number> {
  return runApp(asDeclared(command), asDeclared(options));
}
