import type { Specifier } from "./ast";

/** How many arguments a specifier takes. For `[]2..4i`, `min` is 2 and `max` is 4. */
export interface Arity {
  readonly min: number;
  /** `Infinity` when there is no upper bound. */
  readonly max: number;
  /** Whether the specifier may also take no arguments: `at?:[]2f` takes two or none. */
  readonly optional: boolean;
}

/** Returns how many arguments a specifier takes. A default makes a single value optional. */
export function arityOf(
  specifier: Pick<Specifier, "label" | "slice" | "count" | "default">,
): Arity {
  const { label, slice, count } = specifier;
  // Without a count, `i` takes one argument and `[]i` takes none.
  const implicitCount = slice ? 0 : 1;
  return {
    min: count ? count.min : implicitCount,
    max: count ? (count.max ?? Infinity) : implicitCount,
    optional: label?.optional === true || (!slice && specifier.default !== undefined),
  };
}

/** Whether the number of arguments can vary, as it can for `n?:i` and `[]1..s`. */
export function isVariable({ min, max, optional }: Arity): boolean {
  return optional || min < max;
}
