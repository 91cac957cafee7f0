import { ArgumentError, isBuiltInReply } from "../../runtime/errors";
import type { ArgumentIssue } from "../../runtime/issue";
import type { CommandNode } from "../compile/command-node";
import { flagTableOf } from "../compile/flag-table";
import { programNameOf, type Program } from "../compile/program";
import { namesOf } from "../compile/name-table";
import { HELP } from "../compile/built-in-flags";
import { usageLines, withFlags } from "../help/describe";
import type { ParseState } from "../resolve/fold";

/** Why a line gives no result: its faults, or one request for text such as help. */
export interface Refusal {
  readonly issues: readonly ArgumentIssue[];
  readonly command: CommandNode;
  /** With faults, the reading that has them. */
  readonly state?: ParseState;
  /** For a completion, the text once every callback has answered. */
  readonly settled?: () => Promise<string>;
}

/** What a program prints when it ends before its work, and its exit status. */
export interface ExitOutput {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

export function endingOf(
  program: Program,
  { issues, command }: Refusal,
  argv: readonly string[],
): ExitOutput {
  const { message } = new ArgumentError(issues, argv);
  if (issues.some(isBuiltInReply)) return { status: 0, stdout: `${message}\n`, stderr: "" };
  return { status: program.usageStatus, stdout: "", stderr: withUsage(program, command, message) };
}

/** A fault's message, then the usage and the way to help. */
export function withUsage(program: Program, command: CommandNode, message: string): string {
  const name = programNameOf(program);
  const flag = command.builtInFlags.find(({ index }) => index === HELP);
  const help = flag && namesOf(flagTableOf(command).nameTable, flag).at(-1);
  const asking = help && withFlags(name, command, help);
  const pointer = asking && asking !== name ? `Run "${asking}" for more.\n` : "";
  return `${message}\n\nUsage: ${usageLines(name, command).join("\n       ")}\n${pointer}`;
}
