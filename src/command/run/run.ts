import { argvOrDefault } from "../../runtime/compile";
import { ownValue } from "../../runtime/elements";
import { processArguments } from "../../runtime/host/environment";
import {
  printAndExit,
  streamIgnoringClosedPipe,
  setExitStatus,
  type Output,
} from "../../runtime/host/output";
import { terminalOf } from "../../runtime/host/terminal";
import { describeValue } from "../../runtime/value-issue";
import { escapeInvisible, quoteText } from "../../text/visible-text";
import { COMPLETE_LINE_FLAG } from "../complete/callback";
import { didYouMean } from "../options/advice";
import { throwTypeError } from "../options/check-options";
import type { Sources } from "../options/definition";
import type { CommandNode } from "../compile/command-node";
import type { Program } from "../compile/program";
import { selfAndDescendants } from "../compile/tree";
import { renderHelp } from "../help/help";
import { report } from "../report/report";
import type { ParseResult } from "../resolve/resolve";
import { warningsFor } from "./deprecations";
import { endingOf, withUsage } from "./endings";
import { askForMissing, type Question } from "./questions";
import { parseCommandLine } from "./read-line";
import { UsageError } from "./usage-error";

export interface RunOptions<Result = ParseResult> extends Sources<Result> {
  /** Runs ahead of every handler. */
  readonly before?: (line: Result) => unknown;
  /**
   * Is asked for each required flag or argument that no source gives, if nothing else is wrong.
   * It gives text as it would stand on the command line, or `undefined` to give up.
   */
  readonly ask?: (question: Question) => string | undefined | PromiseLike<string | undefined>;
  /** Where help and errors go. The defaults are the process's streams. */
  readonly stdout?: Output;
  readonly stderr?: Output;
}

export async function runProgram(
  program: Program,
  handlers: object,
  argv: readonly string[] | undefined,
  options: RunOptions = {},
): Promise<number> {
  checkHandlers(program.root, handlers);
  const status = await dispatch(program, handlers, argvOrDefault(argv), options);
  if (argv === undefined) setExitStatus(status);
  return status;
}

function checkHandlers(root: CommandNode, handlers: object): void {
  const all = selfAndDescendants(root);
  const paths = all.map(({ path }) => path);
  for (const path of Object.keys(handlers).filter((key) => !paths.includes(key))) {
    throwTypeError(
      "run",
      `there is no command ${quoteText(path)} to handle${didYouMean(path, paths)}`,
    );
  }
  for (const { path, commands } of all) {
    const handler = ownValue(handlers, path);
    if (typeof handler !== "function" && (handler !== undefined || commands.size === 0)) {
      throwTypeError("run", `the command ${quoteText(path)} needs a function as its handler`);
    }
  }
}

async function dispatch(
  program: Program,
  handlers: object,
  argv: readonly string[],
  options: RunOptions,
): Promise<number> {
  const {
    stdout = streamIgnoringClosedPipe("stdout"),
    stderr = streamIgnoringClosedPipe("stderr"),
  } = options;
  let command = program.root;
  try {
    let outcome = parseCommandLine(program, argv, options, () => terminalOf(stdout));
    if (
      options.ask &&
      "issues" in outcome &&
      outcome.state &&
      ownValue(handlers, outcome.state.scan.command.path)
    ) {
      const { state, line } = await askForMissing(outcome.state, options.ask, options);
      outcome = line ? { line, state } : { issues: report(state), command: outcome.command };
    }
    if ("issues" in outcome) {
      const ending = endingOf(program, outcome, argv);
      const text = outcome.settled ? `${await outcome.settled()}\n` : ending.stdout;
      // A timer or a connection that a callback left open would keep the shell waiting.
      if (outcome.settled && !options.stdout && processArguments().includes(COMPLETE_LINE_FLAG))
        printAndExit(0, text);
      if (ending.stderr) stderr.write(ending.stderr);
      else stdout.write(text);
      return ending.status;
    }
    const { line, state } = outcome;
    command = state.scan.command;
    const handler = ownValue(handlers, command.path);
    if (typeof handler !== "function") {
      stderr.write(`${renderHelp(program, command, terminalOf(stderr))}\n`);
      return program.usageStatus;
    }
    const warnings = warningsFor(state);
    if (warnings) stderr.write(warnings);
    await options.before?.(line);
    return statusOf(command, await Reflect.apply(handler, handlers, [line]));
  } catch (error) {
    if (!(error instanceof UsageError)) throw error;
    const message = error.message.split("\n").map(escapeInvisible).join("\n");
    stderr.write(withUsage(program, command, `error: ${message}`));
    return program.usageStatus;
  }
}

/** A system keeps eight bits of a status, so 256 would pass for success. */
function statusOf({ path }: CommandNode, returned: unknown): number {
  if (typeof returned !== "number") return 0;
  if (Number.isInteger(returned) && returned >= 0 && returned <= 255) return returned;
  return throwTypeError(
    "run",
    `the handler of ${quoteText(path)} returned ${describeValue(returned)}; a status is 0 to 255`,
  );
}
