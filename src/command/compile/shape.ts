import type { Slot } from "../../runtime/slot";
import { adviceFor } from "../options/advice";
import { refuse } from "../options/check-options";
import { clashIn } from "../options/option-clashes";
import type { FlagDefinition } from "../options/definition";

/** Which of the words after a flag can be its value. */
export type Follows =
  | "none"
  /** `true` or `false`. */
  | "boolean"
  /** One that does not look like a flag. */
  | "plain"
  /** One that is neither a declared flag nor a near miss of one. */
  | "undeclared"
  | "any";

/** How a flag takes words and makes a value of them. The scan, the fold and the writer read this. */
export interface Shape {
  /** How many words one use takes. A switch needs none, and only it can lead a cluster. */
  readonly least: number;
  readonly most: number;
  readonly follows: Follows;
  /** What the words of one use make. */
  readonly gives: "value" | "list" | "record";
  /** What a use does to the value so far. Under `repeat`, what it gives is one element. */
  readonly effect: "replace" | "append" | "repeat" | "count";
}

export const SWITCH: Shape = {
  least: 0,
  most: 0,
  follows: "none",
  gives: "value",
  effect: "replace",
};
export const ONE_WORD: Shape = {
  least: 1,
  most: 1,
  follows: "undeclared",
  gives: "value",
  effect: "replace",
};

export function shapeOf(
  place: string,
  slot: Slot,
  options: FlagDefinition,
  isGetopt: boolean,
): Shape {
  const { bare, count, keyed, separator, repeat, merge } = options;
  const isSwitch = slot.converter.isSwitch === true && !slot.slice && !keyed;
  const isOptional = bare !== undefined && !keyed;
  const isImplied = isGetopt && !isSwitch && !count && options.takes === undefined;
  const definition: FlagDefinition = isImplied
    ? { ...options, takes: isOptional ? "attached" : "any" }
    : options;
  const { takes } = definition;
  const isPlain =
    (takes ?? separator) === undefined &&
    bare === undefined &&
    !count &&
    !keyed &&
    !repeat &&
    !merge;
  if (isPlain && !slot.slice) return isSwitch ? SWITCH : ONE_WORD;
  const clash = isPlain ? undefined : clashIn(slot, definition, isSwitch);
  if (clash) refuse(place, adviceFor(clash));
  if (count) return { ...SWITCH, effect: "count" };
  if (isSwitch) return { ...SWITCH, most: 1, follows: "boolean" };

  const appends = keyed === true || slot.specifier.count?.ranged === true;
  const least = appends || separator !== undefined ? 1 : slot.min;
  const usual = isOptional || takes === "many" ? "plain" : "undeclared";
  return {
    least,
    most: takes === "many" ? slot.max : least,
    follows: takes === "attached" ? "none" : takes === "any" ? "any" : usual,
    gives: keyed ? "record" : slot.slice ? "list" : "value",
    effect: repeat ? "repeat" : appends ? "append" : "replace",
  };
}

/** The texts of the elements in one word. With a separator, an empty word has none. */
export function splitWord({ separator }: FlagDefinition, word: unknown): unknown[] {
  if (separator === undefined || typeof word !== "string") return [word];
  return word === "" ? [] : word.split(separator);
}
