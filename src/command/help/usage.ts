// Builds usage lines, such as `ship push [flags] <dest:string>`. Error messages show usage lines
// too. This file imports nothing else from help/, so that printing an error does not load the code
// that renders help.

import { formatUsage } from "../../runtime/usage";
import type { CommandNode } from "../compile/command-node";
import { finalDefaultOf, lastNameInPath, visibleCommands } from "../compile/tree";

/** Returns the program's name followed by the command's path, such as `git remote add`. */
export function fullCommandName(programName: string, command: CommandNode): string {
  return command.path ? `${programName} ${command.path}` : programName;
}

/**
 * Returns a command's full name with the text `flags` at the place where flags are typed. For the
 * command `tool add` and the text `"--help"`, the result is `tool add --help`.
 *
 * A command with `verbatim: true` takes everything after its name as positional arguments, so the
 * flags go before that name: `tool --help exec`. If that command is the root, flags cannot be typed
 * anywhere, and the result is only the program's name.
 */
export function commandWithFlags(programName: string, command: CommandNode, flags: string): string {
  const { parent, options } = command;
  if (!options.verbatim) return `${fullCommandName(programName, command)} ${flags}`;
  if (!parent) return programName;
  return `${fullCommandName(programName, parent)} ${flags} ${lastNameInPath(command)}`;
}

/**
 * Returns the lines that help prints after "Usage:". One line shows the positional arguments, and
 * another shows `<command>`. A command gets either line or both, depending on what it accepts.
 *
 * If a default subcommand runs when the user names none, the positional arguments are those of that
 * subcommand. If the author wrote a `usage` option, its lines are used instead of generated ones.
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
