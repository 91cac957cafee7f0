import { COMPLETE_LINE_FLAG } from "../complete/callback";
import type { Sources } from "../options/definition";
import type { Program } from "../compile/program";
import { COMPLETION, HELP, SHOW_CONFIG, VERSION } from "../compile/built-in-flags";
import type { HelpOptions } from "../help/help";
import { report } from "../report/report";
import { foldArgv, type ParseState } from "../resolve/fold";
import { resolve, type ParseResult } from "../resolve/resolve";
import { scanArgv } from "../scan/scan";
import type { Refusal } from "./endings";
import { answerCallback, requestIn } from "./requests";
import { isLack, showConfig } from "./show-config";

export interface Success {
  readonly line: ParseResult;
  readonly state: ParseState;
}

/** Faster than `includes`, which compares more than the length of each word. */
function isCallback(word: unknown): boolean {
  return (
    typeof word === "string" &&
    word.length === COMPLETE_LINE_FLAG.length &&
    word === COMPLETE_LINE_FLAG
  );
}

/** `layout` is called only if the line asks for help. */
export function parseCommandLine(
  program: Program,
  argv: readonly string[],
  sources: Sources | undefined,
  layout?: () => HelpOptions,
): Success | Refusal {
  const answer = argv.some(isCallback) ? answerCallback(program, argv, sources) : undefined;
  return answer ?? readTyped(program, argv, sources, layout);
}

/** Reads a line that a person typed, and not a completion script. */
export function readTyped(
  program: Program,
  argv: readonly string[],
  sources: Sources | undefined,
  layout?: () => HelpOptions,
): Success | Refusal {
  const scan = scanArgv(program.root, argv);
  const state = foldArgv(scan);
  const { values, errors } = state;
  if (scan.asksForHelp || values[HELP] || values[VERSION] || values[COMPLETION]) {
    const request = requestIn(program, state, layout);
    if (request) return { issues: [request], command: scan.namedCommand };
  }
  const line = scan.hasUnknownCommand ? undefined : resolve(state, sources);
  if (line && values[SHOW_CONFIG]?.value && errors.kept.every(isLack)) {
    return {
      issues: [{ code: "config-requested", message: showConfig(program, state, line) }],
      command: scan.namedCommand,
    };
  }
  return line && errors.count === 0
    ? { line, state }
    : { issues: report(state), command: scan.namedCommand, state };
}
