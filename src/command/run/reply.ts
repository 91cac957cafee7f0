import type { ArgumentIssue } from "../../runtime/issue";
import { COMPLETION, DESCRIBE, HELP, SHOW_CONFIG, VERSION } from "../compile/built-in-flags";
import type { CommandNode } from "../compile/command-node";
import { programNameOf, type Program } from "../compile/program";
import type { CompletionRequest } from "../complete/callback";
import { complete } from "../complete/complete";
import { completionScript } from "../complete/completion-scripts";
import { describeCommand } from "../help/describe";
import { renderHelp, type HelpOptions } from "../help/help";
import type { Sources } from "../options/definition";
import { SHELLS } from "../options/shells";
import { report } from "../report/report";
import { isOmission } from "../resolve/parse-error";
import type { ParseAttempt } from "../resolve/read-command-line";
import { showConfig } from "./show-config";

/** What the user gets in place of a run of the command: errors, or a text such as help. */
export interface Reply {
  /** The errors, or one issue such as `help-requested` whose message is the text to print. */
  readonly issues: readonly ArgumentIssue[];
  /** The command whose usage is shown below the errors. */
  readonly command: CommandNode;
  /** For completion, waits for asynchronous callbacks and resolves to the full text. */
  readonly settled?: () => Promise<string>;
}

/**
 * The reply to a command line that is invalid or that has a built-in flag such as `--help`.
 * `getLayout` looks at the terminal, so it is called only if help is shown.
 */
export function replyToAttempt(
  program: Program,
  attempt: ParseAttempt,
  getLayout?: () => HelpOptions,
): Reply {
  const builtIn = builtInReply(program, attempt, getLayout);
  const issues = builtIn ? [builtIn] : report(attempt.state);
  return { issues, command: attempt.state.scan.namedCommand };
}

/** Built-in flags win over errors, because people ask for help when something is wrong. */
function builtInReply(
  program: Program,
  { state, result }: ParseAttempt,
  getLayout: (() => HelpOptions) | undefined,
): ArgumentIssue | undefined {
  const { scan, values, errors } = state;
  if (values[HELP]?.value || (scan.asksForHelp && !scan.hasUnknownCommand)) {
    const message = renderHelp(program, scan.namedCommand, getLayout?.());
    return { code: "help-requested", message };
  }
  if (values[DESCRIBE]?.value && !scan.hasUnknownCommand) {
    const message = JSON.stringify(describeCommand(program, scan.namedCommand), undefined, 2);
    return { code: "help-requested", message };
  }
  if (values[VERSION]?.value) return { code: "version-requested", message: program.version ?? "" };
  const shell = SHELLS.find((known) => known === values[COMPLETION]?.value);
  if (shell) {
    const message = completionScript(shell, programNameOf(program));
    return { code: "completion-requested", message };
  }
  // `--show-config` shows values, so it works without required flags, but not with invalid ones.
  if (result && values[SHOW_CONFIG]?.value && errors.kept.every(isOmission)) {
    return { code: "config-requested", message: showConfig(program, state, result) };
  }
  return undefined;
}

/** The reply to a completion script, or `undefined` if the arguments turn out to be ordinary data. */
export function replyToTab(
  program: Program,
  request: CompletionRequest,
  sources: Sources | undefined,
  canAwait: boolean,
): Reply | undefined {
  const answer = complete(program, request, sources, canAwait);
  return answer && { issues: [answer.issue], command: program.root, settled: answer.settled };
}
