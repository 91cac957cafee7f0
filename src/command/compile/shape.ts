import type { FlagDefinition } from "../options/definition";
import type { FlagFacts } from "../options/flag-options";

/** Which arguments after a flag can be its value. A value after `=` is always accepted. */
export type AcceptedArgument =
  /** No argument. The value must be attached, as in `--color=never`. */
  | "none"
  /** Only `true` and `false`. */
  | "boolean"
  /** An argument that does not look like a flag. */
  | "plain"
  /** An argument that is not one of the command's flags, and not a likely typo for one. */
  | "undeclared"
  /** Every argument. */
  | "any";

/**
 * How a flag takes arguments and turns them into a value. A shape sums up the flag's type and
 * options such as `takes`, `repeat` and `keyed`, so that later steps need not interpret those.
 */
export interface Shape {
  /** The fewest arguments that one occurrence takes. It is 0 for boolean and counted flags. */
  readonly minArguments: number;
  /** The most arguments that one occurrence takes. */
  readonly maxArguments: number;
  readonly accepts: AcceptedArgument;
  /** What the arguments of one occurrence become. */
  readonly produces: "value" | "list" | "record";
  /**
   * What an occurrence does to the value of earlier occurrences. `"append"` adds its elements to
   * the list or record, `"repeat"` adds its whole value as one element, and `"count"` adds 1.
   */
  readonly effect: "replace" | "append" | "repeat" | "count";
}

/** The shape of a flag such as `--force`. */
export const BOOLEAN_FLAG: Shape = {
  minArguments: 0,
  maxArguments: 0,
  accepts: "none",
  produces: "value",
  effect: "replace",
};

/** The shape of a flag such as `--port 80`. */
export const SINGLE_VALUE: Shape = {
  minArguments: 1,
  maxArguments: 1,
  accepts: "undeclared",
  produces: "value",
  effect: "replace",
};

/** The shape of a flag whose options have passed the rules in `FLAG_OPTIONS`. */
export function shapeOf({ options, slot, isBoolean, isVariableLength }: FlagFacts): Shape {
  const { takes, count, keyed, separator, repeat } = options;
  if (count) return { ...BOOLEAN_FLAG, effect: "count" };
  if (isBoolean) {
    return takes ? { ...BOOLEAN_FLAG, maxArguments: 1, accepts: "boolean" } : BOOLEAN_FLAG;
  }
  // The scanner recognizes this common shape by its identity.
  if (!slot.slice && !keyed && !repeat && acceptedArgument(options) === "undeclared") {
    return SINGLE_VALUE;
  }
  const appends = keyed === true || isVariableLength;
  const minArguments = appends || separator !== undefined ? 1 : slot.min;
  return {
    minArguments,
    maxArguments: takes === "many" ? slot.max : minArguments,
    accepts: acceptedArgument(options),
    produces: keyed ? "record" : slot.slice ? "list" : "value",
    effect: repeat ? "repeat" : appends ? "append" : "replace",
  };
}

function acceptedArgument(options: FlagDefinition): AcceptedArgument {
  if (options.takes === "attached") return "none";
  if (options.takes === "any") return "any";
  return hasOptionalValue(options) || options.takes === "many" ? "plain" : "undeclared";
}

/** Whether the flag may be typed with no value. On a keyed flag, `bare` applies to a key instead. */
export function hasOptionalValue({ bare, keyed }: FlagDefinition): boolean {
  return bare !== undefined && !keyed;
}

/** Splits one argument at the flag's `separator`. If there is a separator, `""` has no elements. */
export function splitAtSeparator({ separator }: FlagDefinition, argument: unknown): unknown[] {
  if (separator === undefined || typeof argument !== "string") return [argument];
  return argument === "" ? [] : argument.split(separator);
}
