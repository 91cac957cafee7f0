import { processArguments } from "../runtime/host/environment";
import { printAndExit, processStream } from "../runtime/host/output";
import { terminalOf } from "../runtime/host/terminal";
import { run } from "./run";

export { cli } from "./options";

export async function main(): Promise<never> {
  const terminal = terminalOf(processStream("stdout"));
  const { status, stdout, stderr } = await run(processArguments(), terminal.isTerminal, terminal);
  return printAndExit(status, stdout, stderr);
}
