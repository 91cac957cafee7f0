import { shareClass } from "../copies/share";
import { quote } from "./quote";

/** Why a string was rejected: `syntax` if it is malformed, `range` if its value does not fit. */
export type NumErrorKind = "syntax" | "range";

/** The error that the parse and unquote functions of `argform/strconv` throw, as in Go. */
export class NumError extends Error {
  static {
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
    /** The value that Go returns together with a range error: the nearest limit, or an infinity. */
    readonly value?: bigint | number | { re: number; im: number },
  ) {
    const reason = kind === "syntax" ? "invalid syntax" : "value out of range";
    super(`strconv.${func}: parsing ${quote(num)}: ${reason}`);
  }
}
