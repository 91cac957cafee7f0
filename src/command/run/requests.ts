import type { ArgumentIssue } from "../../runtime/issue";
import { readCallback } from "../complete/callback";
import { complete } from "../complete/complete";
import { completionScript } from "../complete/completion-scripts";
import type { Sources } from "../options/definition";
import { programNameOf, type Program } from "../compile/program";
import { COMPLETION, HELP, VERSION } from "../compile/built-in-flags";
import { SHELLS } from "../options/shells";
import { renderHelp, type HelpOptions } from "../help/help";
import type { ParseState } from "../resolve/fold";
import type { Refusal } from "./endings";

/** The text that a line asks for in place of a run. */
export function requestIn(
  program: Program,
  { scan: { namedCommand, asksForHelp, hasUnknownCommand }, values }: ParseState,
  layout: (() => HelpOptions) | undefined,
): ArgumentIssue | undefined {
  if (values[HELP]?.value || (asksForHelp && !hasUnknownCommand)) {
    return { code: "help-requested", message: renderHelp(program, namedCommand, layout?.()) };
  }
  if (values[VERSION]?.value) return { code: "version-requested", message: program.version ?? "" };
  const shell = SHELLS.find((known) => known === values[COMPLETION]?.value);
  return (
    shell && {
      code: "completion-requested",
      message: completionScript(shell, programNameOf(program)),
    }
  );
}

/** The answer for a completion script, if it is one that calls. */
export function answerCallback(
  program: Program,
  argv: readonly string[],
  sources: Sources | undefined,
): Refusal | undefined {
  const request = readCallback(argv);
  if (!request) return undefined;
  const { issue, settled } = complete(program, request, sources);
  return { issues: [issue], command: program.root, settled };
}
