import type { Slot } from "../../runtime/slot";
import { adviceFor } from "../options/advice";
import { throwTypeError } from "../options/check-options";
import { clashIn } from "../options/option-clashes";
import type { FlagDefinition } from "../options/definition";

/** Which of the words after a flag can be its value. */
export type AcceptedArgument =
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
  readonly minArguments: number;
  readonly maxArguments: number;
  readonly accepts: AcceptedArgument;
  /** What the words of one use make. */
  readonly produces: "value" | "list" | "record";
  /** What a use does to the value so far. Under `repeat`, what it gives is one element. */
  readonly effect: "replace" | "append" | "repeat" | "count";
}

export const BOOLEAN_FLAG: Shape = {
  minArguments: 0,
  maxArguments: 0,
  accepts: "none",
  produces: "value",
  effect: "replace",
};
export const SINGLE_VALUE: Shape = {
  minArguments: 1,
  maxArguments: 1,
  accepts: "undeclared",
  produces: "value",
  effect: "replace",
};

export function shapeOf(
  errorPrefix: string,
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
  if (isPlain && !slot.slice) return isSwitch ? BOOLEAN_FLAG : SINGLE_VALUE;
  const clash = isPlain ? undefined : clashIn(slot, definition, isSwitch);
  if (clash) throwTypeError(errorPrefix, adviceFor(clash));
  if (count) return { ...BOOLEAN_FLAG, effect: "count" };
  if (isSwitch) return { ...BOOLEAN_FLAG, maxArguments: 1, accepts: "boolean" };

  const appends = keyed === true || slot.specifier.count?.ranged === true;
  const minArguments = appends || separator !== undefined ? 1 : slot.min;
  const usual = isOptional || takes === "many" ? "plain" : "undeclared";
  return {
    minArguments,
    maxArguments: takes === "many" ? slot.max : minArguments,
    accepts: takes === "attached" ? "none" : takes === "any" ? "any" : usual,
    produces: keyed ? "record" : slot.slice ? "list" : "value",
    effect: repeat ? "repeat" : appends ? "append" : "replace",
  };
}

/** The texts of the elements in one word. With a separator, an empty word has none. */
export function splitAtSeparator({ separator }: FlagDefinition, word: unknown): unknown[] {
  if (separator === undefined || typeof word !== "string") return [word];
  return word === "" ? [] : word.split(separator);
}
