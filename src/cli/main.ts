import { printAndExit, processArguments, processStream, terminalOf } from "../runtime/host";
import { run } from "./run";

export { cli } from "./options";

export async function main(): Promise<never> {
  const terminal = terminalOf(processStream("stdout"));
  const { status, stdout, stderr } = await run(processArguments(), terminal.isTerminal, terminal);
  return printAndExit(status, stdout, stderr);
}
