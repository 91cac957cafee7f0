import type { Slot } from "../../runtime/slot";
import { refuse } from "./check-definition";
import type { FlagDefinition } from "./definition";

/** Which of the words after a flag can be its value. */
export type Follows =
  | "none"
  /** One that does not look like a flag. */
  | "plain"
  /** One that is neither a declared flag nor a near miss of one. */
  | "undeclared"
  | "any";

/** How a flag takes words and makes a value of them. The scan, the fold and the writer read this. */
export interface Shape {
  /** How many words one use takes. A switch takes none, and only it can lead a cluster. */
  readonly least: number;
  readonly most: number;
  readonly follows: Follows;
  /** What the words of one use make. */
  readonly gives: "value" | "list" | "record";
  /** What a use does to the value so far. */
  readonly effect: "replace" | "append" | "count";
}

export const SWITCH: Shape = {
  least: 0,
  most: 0,
  follows: "none",
  gives: "value",
  effect: "replace",
};
const COUNTER: Shape = { ...SWITCH, effect: "count" };
export const ONE_WORD: Shape = { ...SWITCH, least: 1, most: 1, follows: "undeclared" };

export function shapeOf(place: string, slot: Slot, definition: FlagDefinition): Shape {
  const { takes, bare, count, keyed, separator } = definition;
  const isSwitch = slot.converter.isSwitch === true && !slot.slice && !keyed;
  if (
    takes === undefined &&
    bare === undefined &&
    separator === undefined &&
    !count &&
    !keyed &&
    !slot.slice
  ) {
    return isSwitch ? SWITCH : ONE_WORD;
  }
  const fault = faultIn(slot, definition, isSwitch);
  if (fault) refuse(place, fault);
  if (count) return COUNTER;

  const appends = keyed === true || isRanged(slot);
  const least = appends || separator !== undefined ? 1 : slot.min;
  const usual = bare === undefined && takes !== "many" ? "undeclared" : "plain";
  return {
    least,
    most: takes === "many" ? slot.max : least,
    follows: takes === "attached" ? "none" : takes === "any" ? "any" : usual,
    gives: keyed ? "record" : slot.slice ? "list" : "value",
    effect: appends ? "append" : "replace",
  };
}

/** The texts of the elements in one word. */
export function splitWord({ separator }: FlagDefinition, word: unknown): unknown[] {
  return separator !== undefined && typeof word === "string" ? word.split(separator) : [word];
}

function isRanged(slot: Slot): boolean {
  return slot.specifier.count?.ranged === true;
}

/** The first combination of options that makes no sense. */
function faultIn(slot: Slot, definition: FlagDefinition, isSwitch: boolean): string | undefined {
  const { takes, bare, count, keyed, separator } = definition;
  if (takes !== undefined && !["attached", "any", "many"].includes(takes)) {
    return 'takes is "attached", "any" or "many"';
  }
  if (separator !== undefined && (separator === "" || !(slot.slice || keyed))) {
    return 'a separator is at least one character, and needs a slice type such as "[]..s"';
  }
  if (count) return countFault(slot, definition);
  if (isSwitch)
    return `a switch takes no word, so ${takes ? "takes" : "bare"} has no meaning for it`;
  if (takes === "any" && bare !== undefined) {
    return 'bare cannot be combined with takes: "any", which always takes a word';
  }
  if (takes === "many" && !isRanged(slot))
    return 'takes: "many" needs a ranged slice, such as "[]1..s"';
  if (takes === "attached" && slot.min > 1 && !isRanged(slot) && separator === undefined) {
    return 'takes: "attached" gives one word, so a slice of several needs a separator';
  }
  if (!keyed) return undefined;
  if (slot.slice) return "keyed takes the type of one value, not a slice";
  if (bare !== undefined) return "keyed cannot be combined with bare";
  if (separator?.includes("=")) return 'keyed cuts a word at "=", so that cannot be its separator';
  return slot.fallback === undefined
    ? undefined
    : "keyed takes a record as its default, not one in its type";
}

function countFault(slot: Slot, definition: FlagDefinition): string | undefined {
  if (slot.slice || slot.pointer || !["i", "ui", "by"].includes(slot.specifier.type.code)) {
    return 'count needs an integer type, such as "i" or "ui8"';
  }
  const { takes, bare, keyed, required } = definition;
  const others = {
    takes,
    bare,
    keyed: keyed || undefined,
    required: required || undefined,
    default: definition.default ?? slot.fallback,
  };
  const [clash] = Object.entries(others).find(([, value]) => value !== undefined) ?? [];
  return clash && `count cannot be combined with ${clash}: it takes no word, and starts at 0`;
}
