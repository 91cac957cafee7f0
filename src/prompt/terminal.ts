import { stderr, stdin } from "node:process";
import { processVariable } from "../runtime/host/environment";

/** The streams to ask on, if someone can be there to answer. */
export function personAtTerminal():
  { input: NodeJS.ReadStream; output: NodeJS.WriteStream } | undefined {
  const isAutomated = !["", "0", "false"].includes(processVariable("CI") ?? "");
  return !isAutomated && stderr.isTTY && stdin.isTTY ? { input: stdin, output: stderr } : undefined;
}
