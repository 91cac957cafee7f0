// Works out how many command-line arguments a specifier takes. A specifier declares one value of
// the parsed result: `i` is one integer, `[]2..4i` is a list of two to four integers, `n?:i` is an
// optional integer named `n`, and `i=5` is an integer with a default.

import type { Specifier } from "./ast";

/** How many arguments a specifier takes. For `[]2..4i`, `min` is 2 and `max` is 4. */
export interface Arity {
  readonly min: number;
  /** `Infinity` when there is no upper bound. */
  readonly max: number;
  /**
   * Whether the specifier may also take no arguments, even if `min` is above 0. For example, the
   * optional list `point?:[]2i` takes two integers or none.
   */
  readonly optional: boolean;
}

/** Returns how many arguments a specifier takes. A default makes a single value optional. */
export function arityOf(
  specifier: Pick<Specifier, "label" | "slice" | "count" | "default">,
): Arity {
  const { label, slice, count } = specifier;
  // `slice` is true for a list, and `count` is its length, such as the `2..4` in `[]2..4i`. Without
  // a count, a single value such as `i` takes one argument. A list without a count, such as `[]i`,
  // takes none and is always empty.
  const implicitCount = slice ? 0 : 1;
  return {
    min: count ? count.min : implicitCount,
    max: count ? (count.max ?? Infinity) : implicitCount,
    optional: label?.optional === true || (!slice && specifier.default !== undefined),
  };
}

/** Whether the number of arguments can vary, as it can for `n?:i` and `[]1..s`. */
export function hasVariableArity({ min, max, optional }: Arity): boolean {
  return optional || min < max;
}
