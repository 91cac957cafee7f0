/**
 * This folder runs a program. `dispatch` parses the command line, and then either calls the
 * command's handler or builds a reply. A reply is any text that the user gets instead of running
 * the command: help, the version, completion candidates or error messages. `dispatch` returns error
 * messages for its caller to print, and prints the other replies itself.
 *
 * Both `cli.run` (in `run-handlers.ts`) and `main` (in `src/app`) are built on `dispatch`.
 * `parse.ts` has the synchronous methods, which call no handler.
 */
import { ArgumentError } from "../../runtime/errors";
import { printAndExit, type Output, type Stream } from "../../runtime/host/output";
import { terminalOf } from "../../runtime/host/terminal";
import { describeValue } from "../../runtime/value-issue";
import { escapeInvisible, quoteText } from "../../text/visible-text";
import type { CommandNode } from "../compile/command-node";
import type { Program } from "../compile/program";
import { visibleCommands } from "../compile/tree";
import { readCompletionRequest } from "../complete/request";
import { throwTypeError } from "../options/check-options";
import type { Sources } from "../options/definition";
import {
  isSuccess,
  readCommandLineAsync,
  type ParseAttempt,
  type ParseSuccess,
} from "../resolve/read-command-line";
import type { Ask } from "./questions";
import type * as Replies from "./replies";
import type { Reply } from "./reply";
import { UsageError } from "./usage-error";
import { warningsFor } from "./warnings";
import { withUsage } from "./with-usage";

/** The inputs and callbacks of `dispatch`. `cli.run` and `main` each implement this interface. */
export interface Runner {
  readonly program: Program;
  readonly argv: readonly string[];
  /** The `env` and `config` options. */
  readonly sources: Sources;
  /** Prompts the user for a required value that is missing. */
  readonly ask: Ask | undefined;
  /**
   * A shell runs the program on each Tab press, to get the completions. This says whether to exit
   * the process as soon as they are printed. It is false when a test imitates the shell.
   */
  exitsAfterTab(): boolean;
  stream(name: Stream): Output;
  /** Loads the code for replies and prompts. A valid command line with a handler never needs it. */
  loadReplies(): typeof Replies | Promise<typeof Replies>;
  hasHandler(command: CommandNode): boolean;
  /** Runs the command, and resolves to what its handler returned. */
  callHandler(success: ParseSuccess): Promise<unknown>;
}

/** A run that ended with an error. Nothing has been printed about the error yet. */
export interface Failure {
  /** The thrown value, or an ArgumentError for an invalid command line. */
  readonly error: unknown;
  /**
   * The text for stderr if the user made a mistake: the message, and then the command's usage. It
   * is absent for any other error, such as a bug in a handler.
   */
  readonly usageText?: string;
  /** The outcome of parsing, with any errors. It is absent if parsing itself threw. */
  readonly attempt?: ParseAttempt;
}

/**
 * Parses the command line, and calls the handler or prints a reply such as help. Resolves to the
 * exit status. For an invalid command line or a thrown error, resolves to a `Failure` instead,
 * which the caller must print. Never rejects.
 */
export async function dispatch(runner: Runner): Promise<number | Failure> {
  const { program, argv, sources } = runner;
  let attempt: ParseAttempt | undefined;
  try {
    const request = readCompletionRequest(argv);
    const tabReply =
      request && (await runner.loadReplies()).buildCompletionReply(program, request, sources, true);
    if (tabReply) return await sendReply(runner, tabReply, undefined);

    attempt = await readCommandLineAsync(program.root, argv, sources);
    if (!isSuccess(attempt) && runner.ask && runner.hasHandler(attempt.state.scan.command)) {
      attempt = await (await runner.loadReplies()).askForMissing(attempt, runner.ask, sources);
    }
    if (isSuccess(attempt)) return await runCommand(runner, attempt);

    const { buildReplyToAttempt } = await runner.loadReplies();
    const reply = buildReplyToAttempt(program, attempt, () => terminalOf(runner.stream("stdout")));
    return await sendReply(runner, reply, attempt);
  } catch (error) {
    if (!(error instanceof UsageError)) return { error, attempt };
    const command = attempt && isSuccess(attempt) ? attempt.state.scan.command : program.root;
    return {
      error,
      attempt,
      usageText: withUsage(program, command, formatErrorLine(error.message)),
    };
  }
}

async function sendReply(
  runner: Runner,
  reply: Reply,
  attempt: ParseAttempt | undefined,
): Promise<number | Failure> {
  const { renderReply } = await runner.loadReplies();
  const { stdout, stderr } = renderReply(runner.program, reply, runner.argv);
  if (stderr) {
    return { error: new ArgumentError(reply.issues, runner.argv), usageText: stderr, attempt };
  }
  // Only the reply to a Tab press has `waitForCompletions`. The function waits for the author's
  // asynchronous `complete` callbacks, and returns all the completions.
  const text = reply.waitForCompletions ? `${await reply.waitForCompletions()}\n` : stdout;
  // Exit as soon as the completions are printed. Otherwise a timer or a connection that a callback
  // left open would keep the process alive, and the shell waiting.
  if (reply.waitForCompletions && runner.exitsAfterTab()) printAndExit(0, text);
  runner.stream("stdout").write(text);
  return 0;
}

async function runCommand(runner: Runner, success: ParseSuccess): Promise<number | Failure> {
  const { command } = success.state.scan;
  if (!runner.hasHandler(command)) return missingSubcommand(runner, success);
  const warnings = warningsFor(success.state);
  if (warnings) runner.stream("stderr").write(warnings);
  const returned = await runner.callHandler(success);
  const owner = command.parent ? quoteText(command.path) : "the root command";
  return exitStatusFrom(returned, `the handler of ${owner}`) ?? 0;
}

/**
 * Handles a command line that stops at a command with no handler, such as `ship remote` where only
 * `ship remote add` can run. The failure shows that command's help on stderr.
 */
async function missingSubcommand(runner: Runner, attempt: ParseSuccess): Promise<Failure> {
  const { command, argv } = attempt.state.scan;
  const { renderHelp } = await runner.loadReplies();
  const message = `expected a command: ${visibleCommands(command).join(", ")}`;
  return {
    error: new ArgumentError([{ code: "too-few-arguments", message, index: argv.length }]),
    usageText: `${renderHelp(runner.program, command, terminalOf(runner.stream("stderr")))}\n`,
    attempt,
  };
}

/**
 * Converts the return value of a handler, or of the `onError` callback of `main`, to an exit
 * status. Returns `undefined` if the value is not a number. Throws a TypeError unless the number is
 * an integer from 0 to 255, since the system would turn 256 into 0, which means success.
 * `functionName` names the function in that error, as in "the handler of the root command".
 */
export function exitStatusFrom(returned: unknown, functionName: string): number | undefined {
  if (typeof returned !== "number") return undefined;
  if (Number.isInteger(returned) && returned >= 0 && returned <= 255) return returned;
  throwTypeError(
    "run",
    `${functionName} returned ${describeValue(returned)}; a status is 0 to 255`,
  );
}

/** Puts `error: ` before a message, and escapes control characters that a terminal would obey. */
export function formatErrorLine(message: string): string {
  return `error: ${escapeKeepingLineBreaks(message)}`;
}

/** Escapes the control characters in a text, except for its line breaks. */
export function escapeKeepingLineBreaks(text: string): string {
  return text.split("\n").map(escapeInvisible).join("\n");
}
