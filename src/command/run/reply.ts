// Builds what the user sees when the command does not run: error messages, the output of a built-in
// flag such as `--help`, or the completions for a Tab press. All of these are returned as issues,
// the objects that `safeParse` reports, so that each caller can print, throw or return them.

import type { ArgumentIssue } from "../../runtime/issue";
import {
  COMPLETION_FLAG_INDEX,
  DESCRIBE_FLAG_INDEX,
  HELP_FLAG_INDEX,
  SHOW_CONFIG_FLAG_INDEX,
  VERSION_FLAG_INDEX,
} from "../compile/built-in-flags";
import type { CommandNode } from "../compile/command-node";
import { programNameOf, type Program } from "../compile/program";
import type { CompletionRequest } from "../complete/request";
import { complete } from "../complete/complete";
import { completionScript } from "../complete/completion-scripts";
import { describeCommand } from "../help/describe";
import { renderHelp, type HelpOptions } from "../help/help";
import type { Sources } from "../options/definition";
import { SHELLS } from "../options/shells";
import { buildParseIssues } from "../report/report";
import { isMissingInputError } from "../resolve/parse-error";
import type { ParseAttempt } from "../resolve/read-command-line";
import { renderConfigReport } from "./show-config";

/** The text to show instead of running the command, such as error messages or help. */
export interface Reply {
  /** The errors, or one issue such as `help-requested` whose message is the text to print. */
  readonly issues: readonly ArgumentIssue[];
  /** The command whose usage is shown below the errors. */
  readonly command: CommandNode;
  /**
   * For Tab completion only: resolves to the full list of completions, as text. Unlike the message
   * in `issues`, it includes the results of the author's asynchronous `complete` callbacks.
   */
  readonly waitForCompletions?: () => Promise<string>;
}

/**
 * Builds what to show when a parse, `attempt`, does not lead to running a command: its errors, or
 * the text of a built-in flag such as `--help`. `getLayout` queries the terminal, for example for
 * its width, so it is called only if help is shown.
 */
export function buildReplyToAttempt(
  program: Program,
  attempt: ParseAttempt,
  getLayout?: () => HelpOptions,
): Reply {
  const builtIn = builtInReply(program, attempt, getLayout);
  const issues = builtIn ? [builtIn] : buildParseIssues(attempt.state);
  return { issues, command: attempt.state.scan.namedCommand };
}

/**
 * Returns the text that a built-in flag such as `--help` asks for, wrapped in an issue, or
 * undefined if there is none. This text is shown even if the command line has errors, because
 * people ask for help when something is wrong.
 */
function builtInReply(
  program: Program,
  { state, result }: ParseAttempt,
  getLayout: (() => HelpOptions) | undefined,
): ArgumentIssue | undefined {
  const { scan, values, errors } = state;
  // `values` holds the value of each flag by its index, and each built-in flag has a fixed index.
  if (values[HELP_FLAG_INDEX]?.value || (scan.asksForHelp && !scan.hasUnknownCommand)) {
    const message = renderHelp(program, scan.namedCommand, getLayout?.());
    return { code: "help-requested", message };
  }
  if (values[DESCRIBE_FLAG_INDEX]?.value && !scan.hasUnknownCommand) {
    const message = JSON.stringify(describeCommand(program, scan.namedCommand), undefined, 2);
    return { code: "help-requested", message };
  }
  if (values[VERSION_FLAG_INDEX]?.value)
    return { code: "version-requested", message: program.version ?? "" };
  const shell = SHELLS.find((known) => known === values[COMPLETION_FLAG_INDEX]?.value);
  if (shell) {
    const message = completionScript(shell, programNameOf(program));
    return { code: "completion-requested", message };
  }
  // `--show-config` prints each flag's value. It still works when a required flag or argument is
  // missing, but any other error is reported instead.
  if (result && values[SHOW_CONFIG_FLAG_INDEX]?.value && errors.kept.every(isMissingInputError)) {
    return { code: "config-requested", message: renderConfigReport(program, state, result) };
  }
  return undefined;
}

/**
 * Answers a `request` that may come from a shell's completion script, which runs the program on
 * each Tab. Returns `undefined` if it is an ordinary command line, as when `--complete-line`
 * follows `--`. The caller then parses it.
 *
 * `canAwait` says whether the caller is asynchronous, and will wait for `waitForCompletions`.
 * `sources` holds the environment variables and the config that flags can get values from.
 */
export function buildCompletionReply(
  program: Program,
  request: CompletionRequest,
  sources: Sources | undefined,
  canAwait: boolean,
): Reply | undefined {
  const answer = complete(program, request, sources, canAwait);
  return (
    answer && {
      issues: [answer.issue],
      command: program.root,
      waitForCompletions: answer.waitForCompletions,
    }
  );
}
