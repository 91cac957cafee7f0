import { slotUsage, typeTerm, usageOf } from "../../runtime/usage";
import type { Level } from "../compile/command-node";
import { childrenOf, defaultChildOf, finalDefaultOf, visibleCommands } from "../compile/tree";
import { nameOf, type Program } from "../compile/program";
import { choicesNote, describeFlags } from "./describe-flags";
import type { ArgumentDescription, CommandDescription, CommandSummary } from "./description";

export function describeCommand(program: Program, level: Level): CommandDescription {
  const { examples = [], footer = "" } = level.options;
  const fallback = defaultChildOf(level);
  return {
    ...summarize(program, level),
    version: program.version ?? null,
    usage: usageLines(nameOf(program), level),
    args: describeArguments(level),
    flags: describeFlags(level),
    commands: childrenOf(level).map((child) => describeCommand(program, child)),
    defaultCommand: fallback ? summarize(program, fallback).name : null,
    examples: examples.map(({ line, help = "" }) => ({ line, help })),
    footer,
  };
}

export function summarize(program: Program, level: Level): CommandSummary {
  const { path, parent, options } = level;
  const { aliases = [], help = "", section = null, hidden = false, deprecated = null } = options;
  const notes = [
    parent && defaultChildOf(parent) === level ? "default" : "",
    deprecated === null ? "" : `deprecated: ${deprecated}`,
  ].filter(Boolean);
  const name = parent ? path.slice(path.lastIndexOf(" ") + 1) : nameOf(program);
  return { name, path, aliases: [...aliases], help, notes, section, hidden, deprecated };
}

export function describeArguments({ args, rest, argHelp }: Level): ArgumentDescription[] {
  return [...args.slots, ...(rest?.slots ?? [])]
    .map((slot, order) => ({
      label: slot.label ?? null,
      term: slot.max === 0 ? "" : (order < args.slots.length ? "" : "-- ") + slotUsage(slot),
      type: slot.converter.name,
      help: argHelp[order] ?? "",
      notes: [choicesNote(slot, typeTerm(slot))].filter(Boolean),
    }))
    .filter(({ term }) => term);
}

export function invocationOf(name: string, level: Level): string {
  return level.path ? `${name} ${level.path}` : name;
}

/** The flags of a verbatim command stand before its name. */
export function withFlags(name: string, level: Level, flags: string): string {
  const { parent, path, options } = level;
  if (!options.verbatim) return `${invocationOf(name, level)} ${flags}`;
  return parent ? `${invocationOf(name, parent)} ${flags} ${path.split(" ").at(-1)}` : name;
}

export function usageLines(name: string, level: Level): string[] {
  const start = withFlags(name, level, "[flags]");
  const taker = finalDefaultOf(level);
  const { args, rest } = taker;
  const tail = rest && `-- ${usageOf(rest.slots)}`;
  const own = [start, usageOf(args.slots), rest?.min === 0 ? `[${tail}]` : tail]
    .filter(Boolean)
    .join(" ");
  if (visibleCommands(level).length === 0) return [own];
  return own !== start || taker !== level ? [own, `${start} <command>`] : [`${start} <command>`];
}
