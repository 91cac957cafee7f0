import { quote } from "./quote";

/** Why a text was refused: it is malformed, or its value does not fit. */
export type NumErrorKind = "syntax" | "range";

/** What the parse and unquote functions throw. */
export class NumError extends Error {
  override readonly name = "NumError";

  constructor(
    /** Go's name for the function that failed, such as `ParseInt`. */
    readonly func: string,
    /** The text that was refused. */
    readonly num: string,
    readonly kind: NumErrorKind,
    /** For a range error, what Go returns beside it: the nearest limit, or an infinity. */
    readonly value?: bigint | number | { re: number; im: number },
  ) {
    const reason = kind === "syntax" ? "invalid syntax" : "value out of range";
    super(`strconv.${func}: parsing ${quote(num)}: ${reason}`);
  }
}
