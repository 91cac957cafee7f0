import { argumentCounts, type Plan } from "../../runtime/plan";
import type { Slot } from "../../runtime/slot";
import type { Completer } from "../../types/plugin";
import type { Flag } from "../compile/flag";
import type { CommandNode } from "../compile/command-node";
import { NUMERIC_NAME } from "../compile/names";
import { finalDefaultOf, selfAndAncestors } from "../compile/tree";
import { describeFlags } from "../help/describe-flags";
import type { Scan } from "../scan/scan";

export interface Candidate {
  readonly word: string;
  readonly help: string;
}

/** One thing that the unfinished word could be. `kept` is its start, before the value. */
export type Offer =
  | { readonly candidates: readonly Candidate[] }
  | { readonly completer: Completer; readonly kept: string };

/** How many later words are imagined, to see which slots a word could end up in. */
const MAX_LOOKAHEAD = 100;

export function offersFor(scan: Scan, current: string): Offer[] {
  const { command, awaiting, flagsEnd, positionals, argv } = scan;
  if (flagsEnd !== undefined || (command.options.verbatim && scan.namedCommand === command)) {
    return command.rest && flagsEnd !== undefined
      ? slotOffers(command.rest, argv.length - flagsEnd - 1)
      : slotOffers(command.args, positionals.length);
  }
  if (awaiting && !awaiting.isOptional) return valueOffers(awaiting.flag, "", current);
  if (current.startsWith("-")) return dashedOffers(scan, current);
  const values = awaiting ? valueOffers(awaiting.flag, "", current) : [];
  if (awaiting && awaiting.flag.shape.accepts !== "boolean") return values;
  if (scan.hasUnknownCommand) return [{ completer: "file", kept: "" }];
  return [
    ...values,
    { candidates: commandsFor(scan) },
    ...(scan.asksForHelp ? [] : slotOffers(command.args, positionals.length)),
  ];
}

function dashedOffers(scan: Scan, current: string): Offer[] {
  const { flagName, attached } = scan.flagsIn(current)?.at(-1) ?? {};
  const hasValue = flagName && attached !== undefined;
  const values = hasValue
    ? valueOffers(flagName.flag, current.slice(0, current.length - attached.length), attached)
    : [];
  if (hasValue && current.includes("=")) return values;
  const flags = describeFlags(scan.command).filter(({ hidden }) => !hidden);
  const candidates = flags.flatMap(({ names, negations, help }) => {
    const spelt = names.filter((name) => name !== NUMERIC_NAME);
    const long = spelt.filter((name) => name.length > 2 || name === current);
    const words = [
      ...(long.length > 0 ? long : spelt),
      ...(current.startsWith("--n") || names.length === 0 ? negations : []),
    ];
    return words.map((word) => ({ word, help }));
  });
  return [...values, { candidates: [...candidates, ...commandsFor(scan)] }];
}

/** Under a default command, the children of the last named one can still be named. */
function commandsFor({ command, namedCommand, positionals }: Scan): Candidate[] {
  if (positionals.length > 0) return [];
  const isDefault = (parent: CommandNode): boolean =>
    finalDefaultOf(parent) === command && parent.path.length >= namedCommand.path.length;
  return selfAndAncestors(command)
    .filter((each) => each === command || isDefault(each))
    .flatMap(({ commands }) => [...commands])
    .flatMap(([word, { options }]) => (options.hidden ? [] : { word, help: options.help ?? "" }));
}

function valueOffers({ slot, options }: Flag, name: string, value: string): Offer[] {
  const { separator, keyed, complete } = options;
  const element = separator === undefined ? value : (value.split(separator).at(-1) ?? "");
  const kept = name + value.slice(0, value.length - element.length);
  if (typeof complete === "function") return [{ completer: complete, kept }];
  const key = keyed ? element.slice(0, element.indexOf("=") + 1) : "";
  if ((keyed && !key) || (options.secret && slot.converter.choices)) return [];
  return [complete ? { completer: complete, kept: kept + key } : slotOffer(slot, kept + key)];
}

/** Every slot that the word at `position` fills, for some number of words after it. */
function slotOffers(plan: Plan, position: number): Offer[] {
  const lookahead = Math.min(
    MAX_LOOKAHEAD,
    plan.slots.reduce((sum, { min }) => sum + min, 0),
  );
  const slots = Array.from({ length: lookahead + 1 }, (_, later) => {
    let end = 0;
    return plan.slots[
      argumentCounts(plan, position + 1 + later).findIndex((count) => (end += count) > position)
    ];
  });
  return [...new Set(slots)].flatMap((slot) => (slot ? slotOffer(slot, "") : []));
}

function slotOffer({ converter }: Slot, kept: string): Offer {
  const { complete, choices } = converter;
  if (complete !== undefined || !choices) return { completer: complete ?? "file", kept };
  return { candidates: choices.map((choice) => ({ word: kept + choice, help: "" })) };
}
