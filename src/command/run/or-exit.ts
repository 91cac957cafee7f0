import { finish, processStream, terminalOf, write } from "../../runtime/host";
import type { Sources } from "../options/definition";
import type { Program } from "../compile/program";
import type { Line } from "../resolve/resolve";
import { warningsFor } from "./deprecations";
import { endingOf } from "./endings";
import { readLine } from "./read-line";

export function readOrExit(
  program: Program,
  argv: readonly string[],
  sources: Sources | undefined,
): Line {
  const outcome = readLine(program, argv, sources, () => terminalOf(processStream("stdout")));
  if ("issues" in outcome) {
    const { status, stdout, stderr } = endingOf(program, outcome, argv);
    return finish(status, stdout, stderr);
  }
  const warnings = warningsFor(outcome.reading);
  if (warnings) write("stderr", warnings);
  return outcome.line;
}
