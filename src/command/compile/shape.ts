// Works out a flag's shape: how many arguments the flag takes, and how they become its value. For
// example, `--force` takes none, `--port 80` takes one, and `--tag a --tag b` takes one each time
// and collects them in a list. Each appearance of a flag on the command line is an occurrence.

import type { FlagDefinition } from "../options/definition";
import type { FlagFacts } from "../options/flag-options";

/**
 * The rule that decides whether a flag takes the next argument as its value, as in `--out x`. In
 * `--out=x`, `x` is the value under every rule.
 */
export type NextArgumentRule =
  /** No argument. The value must be attached, as in `--color=never`. */
  | "none"
  /** Only `true` and `false`. */
  | "boolean"
  /** An argument that does not look like a flag. */
  | "plain"
  /**
   * Any argument except a declared flag or a likely typo of one. `--out -min.svg` sets `--out`, but
   * `--out --force` lacks a value if `--force` is declared.
   */
  | "undeclared"
  /** Every argument. */
  | "any";

/**
 * How a flag takes arguments and turns them into a value. A shape sums up the flag's type and
 * options, so that the code which parses a command line does not have to interpret them.
 */
export interface Shape {
  /** The fewest arguments that one occurrence takes: 0 for a boolean flag or a counter (`-vv`). */
  readonly minArguments: number;
  /** The most arguments that one occurrence takes. */
  readonly maxArguments: number;
  /** Which of the following arguments the flag may take as values. */
  readonly accepts: NextArgumentRule;
  /** The kind of value that the arguments of one occurrence become. */
  readonly produces: "value" | "list" | "record";
  /**
   * How an occurrence changes the value of earlier occurrences. `"append"` adds its elements to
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

/**
 * Returns a flag's shape. `slot` is the flag's parsed type, and `slot.slice` is true for a list
 * type such as `[]2i`.
 *
 * The options must already have been validated with `FLAG_OPTIONS` (options/flag-options.ts), which
 * has the rules for which options may be combined.
 */
export function shapeOf({ options, slot, isBoolean, isVariableLength }: FlagFacts): Shape {
  const { takes, count, keyed, separator, repeat } = options;
  if (count) return { ...BOOLEAN_FLAG, effect: "count" };
  if (isBoolean) {
    return takes ? { ...BOOLEAN_FLAG, maxArguments: 1, accepts: "boolean" } : BOOLEAN_FLAG;
  }
  // Return the constant itself, and not an equal object. The code that reads argv recognizes this
  // common shape with `shape === SINGLE_VALUE`, and takes a faster path.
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

function acceptedArgument(options: FlagDefinition): NextArgumentRule {
  if (options.takes === "attached") return "none";
  if (options.takes === "any") return "any";
  return hasOptionalValue(options) || options.takes === "many" ? "plain" : "undeclared";
}

/**
 * Whether the flag can be typed without a value. The option `bare` allows that: with `bare:
 * "auto"`, typing `--color` means `--color=auto`.
 *
 * A flag with `keyed: true` is the exception. Such a flag takes entries, as in `-D name=value`, and
 * its `bare` makes only the `=value` optional. `-D name` is then valid, but `-D` alone is not.
 */
export function hasOptionalValue({ bare, keyed }: FlagDefinition): boolean {
  return bare !== undefined && !keyed;
}

/**
 * Splits one argument at the flag's `separator` option. With the separator `","`, `"a,b"` gives
 * `["a", "b"]`, and `""` gives `[]`. Without a separator, the argument is the only element.
 */
export function splitAtSeparator({ separator }: FlagDefinition, argument: unknown): unknown[] {
  if (separator === undefined || typeof argument !== "string") return [argument];
  return argument === "" ? [] : argument.split(separator);
}
