// The synchronous ways to parse a command line, behind `cli.parse`, `cli.safeParse` and
// `cli.parseOrExit`. The outcome is either a success, which has the parsed values, or a `Reply`. A
// reply holds what to show the user instead: error messages, or a text such as help.

import { printAndExit, processStream, write } from "../../runtime/host/output";
import { terminalOf } from "../../runtime/host/terminal";
import type { Program } from "../compile/program";
import { readCompletionRequest } from "../complete/request";
import type { HelpOptions } from "../help/help";
import type { Sources } from "../options/definition";
import { isSuccess, readCommandLine, type ParseSuccess } from "../resolve/read-command-line";
import type { ParseResult } from "../resolve/resolve";
import { renderReply } from "./render-reply";
import { buildReplyToAttempt, buildCompletionReply, type Reply } from "./reply";
import { warningsFor } from "./warnings";

/**
 * Parses a command line. A shell also runs the program on each Tab press, and the reply then lists
 * the completions. `getLayout` returns the terminal's width and colour support, for help.
 *
 * In this file, `sources` holds the other places that a flag's value can come from: the environment
 * variables and the config.
 */
export function parseCommandLine(
  program: Program,
  argv: readonly string[],
  sources: Sources | undefined,
  getLayout?: () => HelpOptions,
): ParseSuccess | Reply {
  const request = readCompletionRequest(argv);
  const reply = request && buildCompletionReply(program, request, sources, false);
  return reply ?? parseWithoutCompletion(program, argv, sources, getLayout);
}

/** Like `parseCommandLine`, but skips the check for a Tab press. */
export function parseWithoutCompletion(
  program: Program,
  argv: readonly string[],
  sources: Sources | undefined,
  getLayout?: () => HelpOptions,
): ParseSuccess | Reply {
  const attempt = readCommandLine(program.root, argv, sources);
  return isSuccess(attempt) ? attempt : buildReplyToAttempt(program, attempt, getLayout);
}

/** Returns the result of a valid command line. Otherwise prints help or errors, and exits. */
export function parseOrExit(
  program: Program,
  argv: readonly string[],
  sources: Sources | undefined,
): ParseResult {
  const getLayout = (): HelpOptions => terminalOf(processStream("stdout"));
  const outcome = parseCommandLine(program, argv, sources, getLayout);
  if ("issues" in outcome) {
    const { status, stdout, stderr } = renderReply(program, outcome, argv);
    return printAndExit(status, stdout, stderr);
  }
  const warnings = warningsFor(outcome.state);
  if (warnings) write("stderr", warnings);
  return outcome.result;
}
