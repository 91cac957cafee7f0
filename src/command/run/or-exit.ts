import { printAndExit, processStream, write } from "../../runtime/host/output";
import { terminalOf } from "../../runtime/host/terminal";
import type { Sources } from "../options/definition";
import type { Program } from "../compile/program";
import type { ParseResult } from "../resolve/resolve";
import { warningsFor } from "./deprecations";
import { endingOf } from "./endings";
import { parseCommandLine } from "./read-line";

export function readOrExit(
  program: Program,
  argv: readonly string[],
  sources: Sources | undefined,
): ParseResult {
  const outcome = parseCommandLine(program, argv, sources, () =>
    terminalOf(processStream("stdout")),
  );
  if ("issues" in outcome) {
    const { status, stdout, stderr } = endingOf(program, outcome, argv);
    return printAndExit(status, stdout, stderr);
  }
  const warnings = warningsFor(outcome.state);
  if (warnings) write("stderr", warnings);
  return outcome.line;
}
