import { CALLBACK } from "../complete/callback";
import type { Sources } from "../options/definition";
import type { Program } from "../compile/program";
import { COMPLETION, HELP, SHOW_CONFIG, VERSION } from "../compile/built-in-flags";
import type { HelpOptions } from "../help/help";
import { report } from "../report/report";
import { foldArgv, type Reading } from "../resolve/fold";
import { resolve, type Line } from "../resolve/resolve";
import { scanLine } from "../scan/scan";
import type { Refusal } from "./endings";
import { answerCallback, requestIn } from "./requests";
import { isLack, showConfig } from "./show-config";

export interface Success {
  readonly line: Line;
  readonly reading: Reading;
}

/** Faster than `includes`, which compares more than the length of each word. */
function isCallback(word: unknown): boolean {
  return typeof word === "string" && word.length === CALLBACK.length && word === CALLBACK;
}

/** `layout` is called only if the line asks for help. */
export function readLine(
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
  const scan = scanLine(program.root, argv);
  const reading = foldArgv(scan);
  const { settings, faults } = reading;
  if (scan.asksForHelp || settings[HELP] || settings[VERSION] || settings[COMPLETION]) {
    const request = requestIn(program, reading, layout);
    if (request) return { issues: [request], level: scan.named };
  }
  const line = scan.lost ? undefined : resolve(reading, sources);
  if (line && settings[SHOW_CONFIG]?.value && faults.kept.every(isLack)) {
    return {
      issues: [{ code: "config-requested", message: showConfig(program, reading, line) }],
      level: scan.named,
    };
  }
  return line && faults.count === 0
    ? { line, reading }
    : { issues: report(reading), level: scan.named, reading };
}
