// For Tab completion, decides what the argument under the cursor could be: a command, a flag, one
// of a type's choices, a path, or something that only one of the author's `complete` callbacks
// knows. For example, after `ship --level ` it is one of the choices of `--level`.
import { argumentCounts, type FormatPlan } from "../../runtime/plan";
import type { Slot } from "../../runtime/slot";
import type { Completer } from "../../types/plugin";
import type { Flag } from "../compile/flag";
import type { CommandNode } from "../compile/command-node";
import { finalDefaultOf, isVisibleName, selfAndAncestors } from "../compile/tree";
import { NUMERIC_NAME } from "../options/name-syntax";
import { describeFlags } from "../help/describe-flags";
import { flagsIn } from "../scan/flag-reader";
import type { Scan } from "../scan/scan";

/** One completion of the current argument. */
export interface CompletionCandidate {
  /** The whole argument, unquoted, such as `--level=debug`. */
  readonly text: string;
  /** The help text. A shell that shows descriptions gets its first line. */
  readonly help: string;
}

/**
 * Candidates that are known in advance, such as the names of flags or a type's choices. The list
 * still includes those that do not match what the user has typed.
 */
interface ListSource {
  readonly kind: "list";
  readonly candidates: readonly CompletionCandidate[];
}

/** Names of files and folders. */
export interface PathSource {
  readonly kind: "paths";
  readonly onlyFolders: boolean;
  /** The part of the current argument before the path: `--files=a.txt,` in `--files=a.txt,b`. */
  readonly prefix: string;
}

/** A function that the author gave as `complete`. */
export interface CallbackSource {
  readonly kind: "callback";
  readonly callback: Exclude<Completer, string>;
  /** The part of the current argument before the value: `--host=` in `--host=web`. */
  readonly prefix: string;
}

/** Where candidates for the current argument come from. */
export type CandidateSource = ListSource | PathSource | CallbackSource;

/** Any file or folder, as a whole argument. */
export const ANY_PATH: PathSource = { kind: "paths", onlyFolders: false, prefix: "" };

/**
 * The meaning of a positional argument can depend on how many arguments follow it. In `cp a b`, `b`
 * is the destination if nothing follows, and another source otherwise. During completion that
 * number is unknown, so `positionalSources` tries 0 following arguments, then 1, and so on up to
 * this limit. The limit keeps Tab fast for a command that requires a huge number of arguments.
 */
const MAX_LATER_ARGUMENTS = 100;

/**
 * Finds where the candidates for `current`, the argument under the cursor, come from. `scan` is the
 * parser's analysis of the arguments before the cursor:
 *
 * - `scan.awaiting` is set if those arguments end with a flag that can take a value.
 * - `scan.flagsEnd` is set if no more flags can follow, as after `--`.
 */
export function findCandidateSources(scan: Scan, current: string): CandidateSource[] {
  const { command, awaiting, flagsEnd, positionals, argv } = scan;
  // `rest` declares the arguments after `--`, and `args` declares the other positional ones. With
  // the option `verbatim`, every argument after the command's name is positional.
  if (flagsEnd !== undefined && command.rest) {
    return positionalSources(command.rest, argv.length - flagsEnd - 1);
  }
  if (flagsEnd !== undefined || (command.options.verbatim && scan.namedCommand === command)) {
    return positionalSources(command.args, positionals.length);
  }
  if (awaiting && !awaiting.isOptional) return flagValueSources(awaiting.flag, "", current);
  if (current.startsWith("-")) return sourcesAfterDash(scan, current);

  const optionalValue = awaiting ? flagValueSources(awaiting.flag, "", current) : [];
  // After a flag with an optional value, the parser would read `current` as that value, so nothing
  // else is offered. The exception is a flag that takes only `true` or `false`. The parser reads
  // any other text after such a flag as a command or a positional argument, so those are offered.
  if (awaiting && awaiting.flag.shape.accepts !== "boolean") return optionalValue;
  if (scan.hasUnknownCommand) return [ANY_PATH];
  return [
    ...optionalValue,
    { kind: "list", candidates: commandCandidates(scan) },
    ...(scan.asksForHelp ? [] : positionalSources(command.args, positionals.length)),
  ];
}

/**
 * An argument that starts with a dash is either a flag's name, or a name with the start of a value
 * attached. For example, `--level=de` and `-lde` can both be completed with the value `debug`.
 */
function sourcesAfterDash(scan: Scan, current: string): CandidateSource[] {
  const { flagName, attached } = flagsIn(scan, current)?.at(-1) ?? {};
  const candidates = [...flagCandidates(scan.command, current), ...commandCandidates(scan)];
  const names: ListSource = { kind: "list", candidates };
  if (!flagName || attached === undefined) return [names];
  const beforeValue = current.slice(0, current.length - attached.length);
  const values = flagValueSources(flagName.flag, beforeValue, attached);
  return current.includes("=") ? values : [...values, names];
}

/**
 * Lists the names of the command's visible flags. To keep the list short, some are left out:
 *
 * - A short name such as `-f` is offered only if the user has typed it, or there is no long name.
 * - `--no-color` is offered only if the user has typed `--n`, or the flag has no other name.
 */
function flagCandidates(command: CommandNode, current: string): CompletionCandidate[] {
  const visibleFlags = describeFlags(command).filter(({ hidden }) => !hidden);
  return visibleFlags.flatMap(({ names, negations, help }) => {
    const literalNames = names.filter((name) => name !== NUMERIC_NAME);
    const preferredNames = literalNames.filter((name) => name.length > 2 || name === current);
    return [
      ...(preferredNames.length > 0 ? preferredNames : literalNames),
      ...(current.startsWith("--n") || names.length === 0 ? negations : []),
    ].map((text) => ({ text, help }));
  });
}

/**
 * Lists the subcommands that may come next. A default command is the one that runs if the user
 * names none. If `ship` has the default command `status`, the parser has already selected `status`
 * after `ship ` alone. The user may still name another subcommand of `ship`, so those are listed
 * too. `namedCommand` is the last command that the user typed, here `ship`.
 */
function commandCandidates({ command, namedCommand, positionals }: Scan): CompletionCandidate[] {
  if (positionals.length > 0) return [];
  const leadsHereByDefault = (ancestor: CommandNode): boolean =>
    finalDefaultOf(ancestor) === command && ancestor.path.length >= namedCommand.path.length;
  return selfAndAncestors(command)
    .filter((node) => node === command || leadsHereByDefault(node))
    .flatMap(({ commands }) => [...commands])
    .filter(([name, child]) => isVisibleName(name, child))
    .map(([text, { options }]) => ({ text, help: options.help ?? "" }));
}

/**
 * Finds the sources for a flag's value. For the argument `--tag=a,b`, `beforeValue` is `--tag=` and
 * `value` is `a,b`.
 *
 * - If the flag has a `separator`, such as a comma, only the last element is completed.
 * - If the flag is `keyed`, it takes `key=value`, and only the part after that `=` is completed.
 */
function flagValueSources(
  { slot, options }: Flag,
  beforeValue: string,
  value: string,
): CandidateSource[] {
  const { separator, keyed, complete } = options;
  const element = separator === undefined ? value : (value.split(separator).at(-1) ?? "");
  const prefix = beforeValue + value.slice(0, value.length - element.length);
  // A callback on the flag gets the whole `key=value`, so that it can complete the key as well.
  if (typeof complete === "function") return [completerSource(complete, prefix)];
  const key = keyed ? element.slice(0, element.indexOf("=") + 1) : "";
  if (keyed && !key) return [];
  if (options.secret && slot.converter.choices) return [];
  return [complete ? completerSource(complete, prefix + key) : typeSource(slot, prefix + key)];
}

/**
 * Finds the sources for the positional argument at `position`. `plan` is the compiled form of a
 * command's `args`, and has one slot for each declared argument. For example, `src:[]1..s dest:s`
 * has two slots: `src` takes one or more strings, and `dest` takes one.
 *
 * Which slot an argument fills can depend on how many arguments the user will type after it. In the
 * example, the second argument is either another `src` or the `dest`, so both are offered.
 */
function positionalSources(plan: FormatPlan, position: number): CandidateSource[] {
  const requiredCount = plan.slots.reduce((sum, { min }) => sum + min, 0);
  const slots = new Set<Slot>();
  for (let later = 0; later <= Math.min(requiredCount, MAX_LATER_ARGUMENTS); later++) {
    const slot = slotAt(plan, position, position + 1 + later);
    if (slot) slots.add(slot);
  }
  return [...slots].map((slot) => typeSource(slot, ""));
}

/** Returns the slot that gets the argument at `position` if there are `total` arguments. */
function slotAt(plan: FormatPlan, position: number, total: number): Slot | undefined {
  let end = 0;
  for (const [index, count] of argumentCounts(plan, total).entries()) {
    end += count;
    if (end > position) return plan.slots[index];
  }
  return undefined;
}

/**
 * Returns the source that a value's type provides. `converter` is the object that implements the
 * type. Its own `complete` is used if it has one, or else its list of choices, or else any file.
 */
function typeSource({ converter: { complete, choices } }: Slot, prefix: string): CandidateSource {
  if (complete !== undefined || !choices) return completerSource(complete ?? "file", prefix);
  const candidates = choices.map((choice) => ({ text: prefix + choice, help: "" }));
  return { kind: "list", candidates };
}

function completerSource(completer: Completer, prefix: string): CandidateSource {
  return typeof completer === "function"
    ? { kind: "callback", callback: completer, prefix }
    : { kind: "paths", onlyFolders: completer === "dir", prefix };
}
