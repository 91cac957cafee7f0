import type { Specifier } from "./ast";

/** How many arguments a specifier takes. An optional one may also take none. */
export interface Arity {
  readonly min: number;
  readonly max: number;
  readonly optional: boolean;
}

export function arityOf(
  specifier: Pick<Specifier, "label" | "slice" | "count" | "default">,
): Arity {
  const { label, slice, count } = specifier;
  const plain = slice ? 0 : 1;
  return {
    min: count ? count.min : plain,
    max: count ? (count.max ?? Infinity) : plain,
    optional: label?.optional === true || (!slice && specifier.default !== undefined),
  };
}

export function isVariable({ min, max, optional }: Arity): boolean {
  return optional || min < max;
}
