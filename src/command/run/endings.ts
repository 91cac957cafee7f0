import { ArgumentError, isRequest } from "../../runtime/errors";
import type { ArgumentIssue } from "../../runtime/issue";
import type { Level } from "../compile/command-node";
import { tableOf } from "../compile/flag-table";
import { nameOf, type Program } from "../compile/program";
import { namesOf } from "../compile/name-table";
import { HELP } from "../compile/built-in-flags";
import { usageLines, withFlags } from "../help/describe";
import type { Reading } from "../resolve/fold";

/** Why a line gives no result: its faults, or one request for text such as help. */
export interface Refusal {
  readonly issues: readonly ArgumentIssue[];
  readonly level: Level;
  /** With faults, the reading that has them. */
  readonly reading?: Reading;
  /** For a completion, the text once every callback has answered. */
  readonly settled?: () => Promise<string>;
}

/** What a program prints when it ends before its work, and its exit status. */
export interface Ending {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

export function endingOf(
  program: Program,
  { issues, level }: Refusal,
  argv: readonly string[],
): Ending {
  const { message } = new ArgumentError(issues, argv);
  if (issues.some(isRequest)) return { status: 0, stdout: `${message}\n`, stderr: "" };
  return { status: program.usageStatus, stdout: "", stderr: withUsage(program, level, message) };
}

/** A fault's message, then the usage and the way to help. */
export function withUsage(program: Program, level: Level, message: string): string {
  const name = nameOf(program);
  const flag = level.standard.find(({ index }) => index === HELP);
  const help = flag && namesOf(tableOf(level).spellings, flag).at(-1);
  const asking = help && withFlags(name, level, help);
  const pointer = asking && asking !== name ? `Run "${asking}" for more.\n` : "";
  return `${message}\n\nUsage: ${usageLines(name, level).join("\n       ")}\n${pointer}`;
}
