import { HELP_FLAG_INDEX } from "../compile/built-in-flags";
import type { CommandNode } from "../compile/command-node";
import { flagTableOf } from "../compile/flag-table";
import { namesOf } from "../compile/name-table";
import { programNameOf, type Program } from "../compile/program";
import { usageLines, commandWithFlags } from "../help/usage";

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
