// The `argform` executable. It takes a format, which is a string that declares arguments and their
// types, and parses the remaining arguments as that format says. For example,
// `argform --json 'host:s port:ui16' a 80` prints `{"host":"a","port":80}`.
//
// `options.ts` parses the executable's own flags, and `run.ts` chooses what to do: print values
// (`print-values.ts`), print code for a shell script (`shell.ts` and `script.ts`), or describe
// formats and types (`lint.ts`, `explain.ts` and `list-types.ts`). Each of those returns the text
// to print. Only this file prints and exits, so tests can call `run` directly.

import { processArguments } from "../runtime/host/environment";
import { printAndExit, processStream } from "../runtime/host/output";
import { terminalOf } from "../runtime/host/terminal";
import { run } from "./run";

// `cli` is the parser for the executable's own flags. scripts/build.mjs imports it from here to
// generate the executable's man page.
export { cli } from "./options";

/** Runs the executable on the process's arguments, prints the output, and ends the process. */
export async function main(): Promise<never> {
  const terminal = terminalOf(processStream("stdout"));
  const { status, stdout, stderr } = await run(processArguments(), terminal.isTerminal, terminal);
  return printAndExit(status, stdout, stderr);
}
