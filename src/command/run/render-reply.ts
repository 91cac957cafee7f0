import { ArgumentError, isBuiltInReply } from "../../runtime/errors";
import type { Program } from "../compile/program";
import type { Reply } from "./reply";
import { withUsage } from "./with-usage";

const MASK_NOTE = "\nnote: *** replaces text that you typed, in case that text is a secret";

/**
 * The output and exit status of a program that shows help or errors instead of running a command.
 */
export interface OutputAndStatus {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

/**
 * Turns a reply, which is either error messages or a text such as help, into output and an exit
 * status. The text of a built-in flag such as `--help` or `--version` goes to stdout, with status
 * 0. Errors go to stderr, with the program's `usageStatus` (2 by default).
 */
export function renderReply(
  program: Program,
  { issues, command }: Reply,
  argv: readonly string[],
): OutputAndStatus {
  const { message } = new ArgumentError(issues, argv);
  if (issues.some(isBuiltInReply)) return { status: 0, stdout: `${message}\n`, stderr: "" };
  const isMasked = message.includes("***") && !argv.join().includes("***");
  const stderr = withUsage(program, command, isMasked ? message + MASK_NOTE : message);
  return { status: program.usageStatus, stdout: "", stderr };
}
