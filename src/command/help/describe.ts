// Turns a compiled command into the plain objects that `cli.describe()` returns. Help and the
// manual are rendered from those objects. describe-flags.ts does the same for the command's flags.

import { slotUsage, typeText, typeNote } from "../../runtime/usage";
import type { CommandNode } from "../compile/command-node";
import { childrenOf, defaultChildOf, lastNameInPath } from "../compile/tree";
import { programNameOf, type Program } from "../compile/program";
import { choicesNote, describeFlags } from "./describe-flags";
import type { ArgumentDescription, CommandDescription, CommandSummary } from "./description";
import { usageLines } from "./usage";

/** Describes a command and all of its subcommands. This implements `cli.describe()`. */
export function describeCommand(program: Program, command: CommandNode): CommandDescription {
  const { examples = [], footer = "" } = command.options;
  const defaultChild = defaultChildOf(command);
  return {
    ...summarizeCommand(program, command),
    version: program.version ?? null,
    usage: usageLines(programNameOf(program), command),
    args: describeArguments(command),
    flags: describeFlags(command),
    commands: childrenOf(command).map((child) => describeCommand(program, child)),
    defaultCommand: defaultChild ? summarizeCommand(program, defaultChild).name : null,
    examples: examples.map(({ line, help = "" }) => ({ line, help })),
    footer,
  };
}

/** Describes a command as its parent's list of commands shows it, without flags or arguments. */
export function summarizeCommand(program: Program, command: CommandNode): CommandSummary {
  const { path, parent, options } = command;
  const { aliases = [], help = "", section = null, hidden = false, deprecated = null } = options;
  const notes = [
    parent && defaultChildOf(parent) === command ? "default" : "",
    deprecated === null ? "" : `deprecated: ${deprecated}`,
  ].filter(Boolean);
  const name = parent ? lastNameInPath(command) : programNameOf(program);
  return { name, path, aliases: [...aliases], help, notes, section, hidden, deprecated };
}

/**
 * Describes a command's positional arguments. Those that must come after `--`, which the option
 * `rest` declares, are last.
 */
export function describeArguments({ args, rest, argHelp }: CommandNode): ArgumentDescription[] {
  // A slot is one declared argument or list of arguments. `args: "src:s dest:s"` has two slots.
  return [...args.slots, ...(rest?.slots ?? [])].flatMap((slot, index) => {
    // A list that is declared with the length 0 takes no argument, so there is nothing to show.
    if (slot.max === 0) return [];
    return {
      label: slot.label ?? null,
      term: index < args.slots.length ? slotUsage(slot) : `-- ${slotUsage(slot)}`,
      type: slot.converter.name,
      help: argHelp[index] ?? "",
      notes: [choicesNote(slot, typeText(slot)), typeNote(slot)].filter(Boolean),
    };
  });
}
