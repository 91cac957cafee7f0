import { ArgumentError, isBuiltInReply } from "../../runtime/errors";
import { HELP_FLAG_INDEX } from "../compile/built-in-flags";
import type { CommandNode } from "../compile/command-node";
import { flagTableOf } from "../compile/flag-table";
import { namesOf } from "../compile/name-table";
import { programNameOf, type Program } from "../compile/program";
import { usageLines, commandWithFlags } from "../help/usage";
import type { Reply } from "./reply";

/** What a program prints when it shows help or errors instead of running a command. */
export interface ExitOutput {
  readonly status: number;
  readonly stdout: string;
  readonly stderr: string;
}

/**
 * Turns a reply, which is either error messages or a text such as help, into output and an exit
 * status. The text of a built-in flag such as `--help` or `--version` goes to stdout, with status
 * 0. Errors go to stderr, with the program's `usageStatus` (2 by default).
 */
export function exitOutputFor(
  program: Program,
  { issues, command }: Reply,
  argv: readonly string[],
): ExitOutput {
  const { message } = new ArgumentError(issues, argv);
  if (issues.some(isBuiltInReply)) return { status: 0, stdout: `${message}\n`, stderr: "" };
  return { status: program.usageStatus, stdout: "", stderr: withUsage(program, command, message) };
}

/** Adds the command's usage, and a hint on how to get help, below an error message. */
export function withUsage(program: Program, command: CommandNode, message: string): string {
  const name = programNameOf(program);
  const helpFlag = command.builtInFlags.find(({ index }) => index === HELP_FLAG_INDEX);
  const helpName = helpFlag && namesOf(flagTableOf(command).nameTable, helpFlag).at(-1);
  const helpCall = helpName && commandWithFlags(name, command, helpName);
  // `helpCall` is the command line that shows help, such as `ship push --help`. A root command with
  // the option `verbatim` takes even `--help` as a positional argument. There is then no way to ask
  // for help, and `helpCall` is only the program's name, so the hint is left out.
  const hint = helpCall && helpCall !== name ? `Run "${helpCall}" for more.\n` : "";
  return `${message}\n\nUsage: ${usageLines(name, command).join("\n       ")}\n${hint}`;
}
