// Usage lines. Error messages show them too, so this file does not import the rest of help.

import { formatUsage } from "../../runtime/usage";
import type { CommandNode } from "../compile/command-node";
import { finalDefaultOf, ownName, visibleCommands } from "../compile/tree";

/** Returns the program's name followed by the command's path, such as `git remote add`. */
export function fullCommandName(programName: string, command: CommandNode): string {
  return command.path ? `${programName} ${command.path}` : programName;
}

/**
 * Returns the command's full name with the text `flags` where flags can be typed: `tool add --help`.
 *
 * A `verbatim` command takes everything after its name as positional arguments, so the flags go
 * before that name: `tool --help exec`. A `verbatim` root has no such position, and gets no flags.
 */
export function commandWithFlags(programName: string, command: CommandNode, flags: string): string {
  const { parent, options } = command;
  if (!options.verbatim) return `${fullCommandName(programName, command)} ${flags}`;
  if (!parent) return programName;
  return `${fullCommandName(programName, parent)} ${flags} ${ownName(command)}`;
}

/**
 * Returns the lines that follow "Usage:". There is one for the positional arguments, one for the
 * subcommands, or one of each. A command with a default subcommand shows that one's arguments.
 * The command's `usage` option replaces all of this.
 */
export function usageLines(programName: string, command: CommandNode): string[] {
  const { usage } = command.options;
  if (usage !== undefined) {
    const name = fullCommandName(programName, command);
    const lines = usage.trim().split("\n");
    return lines.map((line) => `${name} ${line.trim()}`.trimEnd());
  }
  const prefix = commandWithFlags(programName, command, "[flags]");
  const commandThatRuns = finalDefaultOf(command);
  const { args, rest } = commandThatRuns;
  const restUsage = rest && `-- ${formatUsage(rest.slots)}`;
  const withArguments = [
    prefix,
    formatUsage(args.slots),
    rest?.min === 0 ? `[${restUsage}]` : restUsage,
  ]
    .filter(Boolean)
    .join(" ");
  if (visibleCommands(command).length === 0) return [withArguments];
  const withSubcommand = `${prefix} <command>`;
  const needsSubcommand = withArguments === prefix && commandThatRuns === command;
  return needsSubcommand ? [withSubcommand] : [withArguments, withSubcommand];
}
