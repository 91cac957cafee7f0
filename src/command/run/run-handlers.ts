// Implements `cli.run(handlers)`, which parses the command line and calls the handler of the chosen
// command. A `UsageError` is what a handler throws to report a mistake by the user.

import { ownValue } from "../../runtime/elements";
import { argvOrDefault, processArguments } from "../../runtime/host/environment";
import { setExitStatus, streamIgnoringClosedPipe, type Output } from "../../runtime/host/output";
import { quoteText } from "../../text/visible-text";
import type { CommandNode } from "../compile/command-node";
import type { Program } from "../compile/program";
import { selfAndDescendants } from "../compile/tree";
import { COMPLETE_LINE_FLAG } from "../complete/request";
import { renderHelp } from "../help/help";
import { didYouMean } from "../options/advice";
import { throwTypeError } from "../options/check-options";
import type { Sources } from "../options/definition";
import { ignoreEarlyRejection } from "../resolve/config";
import type { ParseResult } from "../resolve/resolve";
import { dispatch } from "./dispatch";
import { renderReply } from "./render-reply";
import { askForMissing, type Question } from "./questions";
import { buildReplyToAttempt, buildCompletionReply } from "./reply";

/** The options of `cli.run`. */
export interface RunOptions<Result = ParseResult> extends Sources<Result> {
  /**
   * Runs before the handler, and gets the same parsed result. It may be async, and may throw a
   * `UsageError`.
   */
  readonly before?: (line: Result) => unknown;
  /**
   * Prompts for each required flag or argument that is missing, if nothing else is wrong. Return
   * the text as it would be typed on the command line, or `undefined` to give up. `argform/prompt`
   * exports an `ask` for terminals.
   */
  readonly ask?: (question: Question) => string | undefined | PromiseLike<string | undefined>;
  /** Where help and the version go. The default is `process.stdout`. */
  readonly stdout?: Output;
  /** Where errors and warnings go. The default is `process.stderr`. */
  readonly stderr?: Output;
}

/**
 * Implements `cli.run`. `handlers` has a function under each command's path, such as
 * `"remote add"`. Resolves to the exit status. An invalid command line or a `UsageError` is
 * printed, and any other error rejects the promise.
 */
export async function runHandlers(
  program: Program,
  handlers: object,
  argv: readonly string[] | undefined,
  options: RunOptions = {},
): Promise<number> {
  checkHandlers(program.root, handlers);
  ignoreEarlyRejection(options.config);
  const streams = {
    stdout: options.stdout ?? streamIgnoringClosedPipe("stdout"),
    stderr: options.stderr ?? streamIgnoringClosedPipe("stderr"),
  };
  const outcome = await dispatch({
    program,
    argv: argvOrDefault(argv),
    sources: options,
    ask: options.ask,
    // For Tab completion, a shell runs the program with `--complete-line`, and waits for it to
    // exit. An open timer or connection would freeze the user's prompt, so the process exits as
    // soon as the completions are printed. To spare a test that imitates the shell, it exits only
    // if there is no `stdout` option, and the request is in the real arguments of the process.
    exitsAfterTab: () =>
      !options.stdout && (!argv || processArguments().includes(COMPLETE_LINE_FLAG)),
    stream: (name) => streams[name],
    loadReplies: () => ({
      askForMissing,
      renderReply,
      renderHelp,
      buildReplyToAttempt,
      buildCompletionReply,
    }),
    hasHandler: ({ path }) => ownValue(handlers, path) !== undefined,
    async callHandler({ result }): Promise<unknown> {
      const handler = ownValue(handlers, result.command);
      await options.before?.(result);
      return typeof handler === "function" ? Reflect.apply(handler, handlers, [result]) : undefined;
    },
  });
  if (typeof outcome !== "number") {
    if (outcome.usageText === undefined) throw outcome.error;
    streams.stderr.write(outcome.usageText);
  }
  const status = typeof outcome === "number" ? outcome : program.usageStatus;
  if (argv === undefined) setExitStatus(status);
  return status;
}

/** Checks all handlers on every run, so that the author finds a missing one before a user does. */
function checkHandlers(root: CommandNode, handlers: object): void {
  const commands = selfAndDescendants(root);
  const paths = commands.map(({ path }) => path);
  const unknown = Object.keys(handlers).find((key) => !paths.includes(key));
  if (unknown !== undefined) {
    const hint = didYouMean(unknown, paths);
    throwTypeError("run", `there is no command ${quoteText(unknown)} to handle${hint}`);
  }
  for (const command of commands) {
    const handler = ownValue(handlers, command.path);
    const mayBeAbsent = handler === undefined && command.commands.size > 0;
    if (typeof handler !== "function" && !mayBeAbsent) {
      throwTypeError(
        "run",
        `the command ${quoteText(command.path)} needs a function as its handler`,
      );
    }
  }
}
