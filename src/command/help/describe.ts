import { slotUsage, typeLabel } from "../../runtime/usage";
import type { CommandNode } from "../compile/command-node";
import { childrenOf, defaultChildOf } from "../compile/tree";
import { programNameOf, type Program } from "../compile/program";
import { choicesNote, describeFlags } from "./describe-flags";
import type { ArgumentDescription, CommandDescription, CommandSummary } from "./description";
import { usageLines } from "./usage";

export { fullCommandName, usageLines, withFlags } from "./usage";

export function describeCommand(program: Program, command: CommandNode): CommandDescription {
  const { examples = [], footer = "" } = command.options;
  const fallback = defaultChildOf(command);
  return {
    ...summarize(program, command),
    version: program.version ?? null,
    usage: usageLines(programNameOf(program), command),
    args: describeArguments(command),
    flags: describeFlags(command),
    commands: childrenOf(command).map((child) => describeCommand(program, child)),
    defaultCommand: fallback ? summarize(program, fallback).name : null,
    examples: examples.map(({ line, help = "" }) => ({ line, help })),
    footer,
  };
}

export function summarize(program: Program, command: CommandNode): CommandSummary {
  const { path, parent, options } = command;
  const { aliases = [], help = "", section = null, hidden = false, deprecated = null } = options;
  const notes = [
    parent && defaultChildOf(parent) === command ? "default" : "",
    deprecated === null ? "" : `deprecated: ${deprecated}`,
  ].filter(Boolean);
  const name = parent ? path.slice(path.lastIndexOf(" ") + 1) : programNameOf(program);
  return { name, path, aliases: [...aliases], help, notes, section, hidden, deprecated };
}

export function describeArguments({ args, rest, argHelp }: CommandNode): ArgumentDescription[] {
  return [...args.slots, ...(rest?.slots ?? [])]
    .map((slot, order) => ({
      label: slot.label ?? null,
      term: slot.max === 0 ? "" : (order < args.slots.length ? "" : "-- ") + slotUsage(slot),
      type: slot.converter.name,
      help: argHelp[order] ?? "",
      notes: [choicesNote(slot, typeLabel(slot))].filter(Boolean),
    }))
    .filter(({ term }) => term);
}
