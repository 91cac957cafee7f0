import { slotUsage, typeLabel, usageOf } from "../../runtime/usage";
import type { CommandNode } from "../compile/command-node";
import { childrenOf, defaultChildOf, finalDefaultOf, visibleCommands } from "../compile/tree";
import { programNameOf, type Program } from "../compile/program";
import { choicesNote, describeFlags } from "./describe-flags";
import type { ArgumentDescription, CommandDescription, CommandSummary } from "./description";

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

export function fullCommandName(name: string, command: CommandNode): string {
  return command.path ? `${name} ${command.path}` : name;
}

/** The flags of a verbatim command stand before its name. */
export function withFlags(name: string, command: CommandNode, flags: string): string {
  const { parent, path, options } = command;
  if (!options.verbatim) return `${fullCommandName(name, command)} ${flags}`;
  return parent ? `${fullCommandName(name, parent)} ${flags} ${path.split(" ").at(-1)}` : name;
}

export function usageLines(name: string, command: CommandNode): string[] {
  const start = withFlags(name, command, "[flags]");
  const taker = finalDefaultOf(command);
  const { args, rest } = taker;
  const tail = rest && `-- ${usageOf(rest.slots)}`;
  const own = [start, usageOf(args.slots), rest?.min === 0 ? `[${tail}]` : tail]
    .filter(Boolean)
    .join(" ");
  if (visibleCommands(command).length === 0) return [own];
  return own !== start || taker !== command ? [own, `${start} <command>`] : [`${start} <command>`];
}
