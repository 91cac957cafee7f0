// `argform/strconv` reimplements `strconv`, the Go language's standard package for converting
// strings. This class mirrors that package's `NumError`, which is where `func` and `num` come from.

import { shareClass } from "../copies/share";
import { quote } from "./quote";

/** Why a string was rejected: `syntax` if it is malformed, `range` if its value does not fit. */
export type NumErrorKind = "syntax" | "range";

/**
 * The error that the parse and unquote functions of `argform/strconv` throw for text that they
 * cannot convert. Its message is the one that Go gives.
 *
 * @example
 * ```ts
 * import { NumError, parseInt } from "argform/strconv";
 *
 * try {
 *   parseInt("300", 10, 8);
 * } catch (error) {
 *   if (error instanceof NumError) console.log(error.kind, error.value); // range 127n
 * }
 * ```
 */
export class NumError extends Error {
  static {
    // Makes `instanceof NumError` work even if a program loads two copies of argform.
    shareClass(this, "NumError");
  }

  override readonly name = "NumError";

  constructor(
    /** Go's name for the function that failed, such as `ParseInt`. */
    readonly func: string,
    /** The string that was rejected. */
    readonly num: string,
    /** Whether the string was malformed or out of range. */
    readonly kind: NumErrorKind,
    /** For a range error, the limit that the integer exceeded, or an infinity for a float. */
    readonly value?: bigint | number | { re: number; im: number },
  ) {
    const reason = kind === "syntax" ? "invalid syntax" : "value out of range";
    super(`strconv.${func}: parsing ${quote(num)}: ${reason}`);
  }
}
