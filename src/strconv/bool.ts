// Converts between text and booleans. This file reimplements `ParseBool` and `FormatBool` from
// `strconv`, a standard package of the Go language, and gives the same results.

import { NumError } from "./num-error";
import { readBool } from "./read-bool";

/**
 * Parses a boolean. The true values are `1`, `t`, `T`, `true`, `True` and `TRUE`. The false values
 * are `0`, `f`, `F`, `false`, `False` and `FALSE`.
 *
 * @throws A `NumError` for any other text.
 *
 * @example
 * ```ts
 * import { parseBool } from "argform/strconv";
 *
 * console.log(parseBool("T"), parseBool("0")); // true false
 * ```
 */
export function parseBool(text: string): boolean {
  const value = readBool(text);
  if (value === undefined) throw new NumError("ParseBool", text, "syntax");
  return value;
}

/** Converts a boolean to the text `"true"` or `"false"`. */
export function formatBool(value: boolean): string {
  return value ? "true" : "false";
}
