/**
 * The implementation of `main` from `argform/app`. It parses the command line and picks the
 * command's `run` handler with the same code as `cli.run`, and adds what surrounds that handler:
 *
 * - `handlers.ts` first calls the commands' `setup` functions, which build the handler's context.
 * - `lifetime.ts` runs the cleanups that were registered with `defer`, and handles signals.
 * - `errors.ts` chooses the message and the exit status for an error.
 *
 * This file joins those parts. `main.ts` and `define-command.ts` have the public functions, with
 * their exact types.
 */
import { createProgram, type Program } from "../command/compile/program";
import { APP_COMMAND } from "../command/options/app-command";
import { checkKinds } from "../command/options/check-options";
import type { Sources } from "../command/options/definition";
import type { OptionTable } from "../command/options/option-table";
import { ignoreEarlyRejection } from "../command/resolve/config";
import type { ParseResult } from "../command/resolve/resolve";
import { salvageFlags } from "../command/resolve/salvage-flags";
import { dispatch, exitStatusFrom, type Failure } from "../command/run/dispatch";
import type { Ask } from "../command/run/questions";
import { argvOrDefault } from "../runtime/host/environment";
import {
  setExitStatus,
  streamIgnoringClosedPipe,
  type Output,
  type Stream,
} from "../runtime/host/output";
import { statusOfSignal } from "../runtime/host/signals";
import { asDeclared } from "../types/as-declared";
import { buildErrorReport } from "./errors";
import { runSetupsAndHandler } from "./handlers";
import { Lifetime } from "./lifetime";

/**
 * The options of `main`, without the types that depend on the command. `main.ts` documents them.
 */
export interface AppOptions extends Sources {
  readonly argv?: readonly string[];
  readonly ask?: Ask;
  readonly stdout?: Output;
  readonly stderr?: Output;
  readonly signal?: AbortSignal;
  readonly onError?: (error: unknown, details: { flags: Record<string, unknown> }) => unknown;
}

/** The kind of value that each option of `main` takes, for checking at run time. */
const APP_OPTIONS = {
  argv: { kind: "list" },
  env: { kind: "object" },
  config: { kind: "any" },
  ask: { kind: "function" },
  stdout: { kind: "object" },
  stderr: { kind: "object" },
  signal: { kind: "object" },
  onError: { kind: "function" },
} as const satisfies OptionTable<AppOptions>;

/** The state of one call of `main`. */
interface Run {
  /** The compiled definition. It is absent if the root command's definition is invalid. */
  program?: Program;
  /** Absent until the command line has been found valid. */
  result?: ParseResult;
  readonly argv: readonly string[];
  readonly options: AppOptions;
  readonly lifetime: Lifetime;
}

/**
 * Implements `main`. Rejects only for invalid `options`, or with an error that `onError` throws.
 */
export async function runApp(definition: object, options: AppOptions = {}): Promise<number> {
  checkKinds("main", options, APP_OPTIONS);
  ignoreEarlyRejection(options.config);
  // Without the option `argv`, `main` acts as the whole program: it handles signals and sets the
  // exit status of the process. A caller that passes `argv`, such as a test, gets neither.
  const ownsProcess = options.argv === undefined;
  const lifetime = new Lifetime(ownsProcess, options.signal);
  const run: Run = { argv: argvOrDefault(options.argv), options, lifetime };
  try {
    const outcome = await dispatchApp(run, definition).catch((error: unknown) => ({ error }));
    // stdout closes early in `ship | head`. That is not a failure, so the handler's status is
    // replaced with 0.
    const wasCutOff = lifetime.interrupt === "stdout closed";
    // Run the cleanups before printing any error. A cleanup that restores the terminal, such as by
    // leaving a full-screen view, could otherwise erase the message.
    const cleanupErrors = await lifetime.runCleanups();
    let status = 0;
    if (typeof outcome !== "number") status = await handleFailure(run, outcome);
    else if (!wasCutOff) status = outcome;
    for (const error of cleanupErrors) {
      const cleanupStatus = await handleFailure(run, { error });
      status ||= cleanupStatus;
    }
    if (ownsProcess) setExitStatus(status);
    return status;
  } finally {
    await lifetime.end();
  }
}

async function dispatchApp(run: Run, definition: object): Promise<number | Failure> {
  const { argv, options, lifetime } = run;
  run.program = createProgram(asDeclared({ ...definition, [APP_COMMAND]: true }));
  return dispatch({
    program: run.program,
    argv,
    sources: options,
    ask: options.ask,
    exitsAfterTab: () => !options.argv && !options.stdout,
    stream: (name) => streamFor(options, name),
    loadReplies: () => import("../command/run/replies.js"),
    hasHandler: (command) => command.options.run !== undefined,
    callHandler(success) {
      run.result = success.result;
      return runSetupsAndHandler(success, lifetime);
    },
  });
}

/** Prints an error or passes it to `onError`, and returns the exit status for it. */
async function handleFailure(run: Run, failure: Failure): Promise<number> {
  const { program, options, lifetime } = run;
  if (lifetime.isCausedByAbort(failure.error)) {
    return lifetime.interrupt === "stdout closed" ? 0 : statusOfSignal("SIGINT");
  }
  const { status, text } = buildErrorReport(failure, program);
  if (!options.onError) {
    streamFor(options, "stderr").write(text);
    return status;
  }
  const returned: unknown = await options.onError(failure.error, { flags: flagsFor(run, failure) });
  return exitStatusFrom(returned, "onError") ?? status;
}

/**
 * Returns the flags to pass to `onError`. If parsing gave no result, as for an unknown command,
 * this recovers what it can from argv, the environment and the defaults.
 */
function flagsFor(run: Run, { attempt }: Failure): Record<string, unknown> {
  const { program, argv, options, result = attempt?.result } = run;
  if (result) return result.flags;
  try {
    return program ? salvageFlags(program.root, argv, options.env) : {};
  } catch {
    // `salvageFlags` throws if a command's definition is invalid. `onError` is about to get that
    // same mistake as its error, so this second exception is dropped.
    return {};
  }
}

function streamFor(options: AppOptions, name: Stream): Output {
  return options[name] ?? streamIgnoringClosedPipe(name);
}
