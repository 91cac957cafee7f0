// Writes the message for an argument that could not be parsed. A `Converter` is the object that
// parses one type, such as `bool`. Users can write their own converters, so a converter may throw
// any value, not only an `Error`.

import { escapeInvisible, maskPassword, shorten, quoteText } from "../text/visible-text";
import type { Converter } from "../types/plugin";
import type { ArgumentIssue } from "./issue";
import { isFullReason } from "./full-reason";

const MAX_REASON_LENGTH = 300;

/**
 * Matches the range of the integer types `i` and `ui`, and of the float type `f`.
 * These long numbers are only shown for a value that is out of range, and would be noise in any
 * other message.
 */
const HUGE_RANGE =
  /^(?:(?:0|-9007199254740991) to 9007199254740991|-1\.79e308 to 1\.79e308)(?:, |$)/;

/**
 * Builds the issue for a value that a type rejected. `cause` is what the type's `parse` threw, and
 * its message is the reason. A `RangeError` gives the code `out-of-range`, and anything else gives
 * `invalid-value`.
 *
 * With the `errorPrefix` "argument 1", a message is `argument 1: "yes" is not a valid bool: write
 * "true"`.
 */
export function buildInvalidValueIssue(
  errorPrefix: string,
  converter: Converter,
  input: unknown,
  cause: unknown,
): ArgumentIssue {
  const { reason, outOfRange } = readThrown(cause);
  const code = outOfRange ? "out-of-range" : "invalid-value";
  const hint = typeof input === "string" ? hiddenMistakeHint(input) : "";
  // A "full reason" explains the mistake without the type's name, as in `"x" is not one of a, b`.
  if (isFullReason(cause)) {
    return {
      code,
      message: `${errorPrefix}: ${describeValue(input)} is ${reason}${hint && `; ${hint}`}`,
      cause,
    };
  }
  const range = outOfRange ? converter.range : converter.range?.replace(HUGE_RANGE, "");
  const type = escapeInvisible(
    range ? `${converter.name} (${shorten(range, MAX_REASON_LENGTH)})` : converter.name,
  );
  const problem = outOfRange ? `is out of range for ${type}` : `is not a valid ${type}`;
  const advice = [hint, reason].filter(Boolean).join("; ");
  const message = `${errorPrefix}: ${describeValue(input)} ${problem}${advice && `: ${advice}`}`;
  return { code, message, cause };
}

/** Shows any value in a message. Text is quoted, and an object is only named, as in "a list". */
export function describeValue(value: unknown): string {
  if (typeof value === "string") return quoteText(value);
  if (typeof value === "function" || typeof value === "symbol") return `a ${typeof value}`;
  if (typeof value === "object" && value !== null)
    return Array.isArray(value) ? "a list" : "an object";
  return shorten(String(value));
}

/**
 * Extracts a short message that is safe to print from a thrown value, and tells whether the value
 * is a `RangeError`. This function never throws, even if reading the value's properties does.
 */
export function readThrown(thrown: unknown): { reason: string; outOfRange: boolean } {
  try {
    const hasMessage = typeof thrown === "object" && thrown !== null && "message" in thrown;
    const text = String(hasMessage ? thrown.message : thrown);
    // Keep the next three calls in separate statements. If they are nested in one expression,
    // webpack 5.114 miscompiles them in production mode.
    const masked = maskPassword(text);
    const short = shorten(masked, MAX_REASON_LENGTH);
    return { reason: escapeInvisible(short), outOfRange: thrown instanceof RangeError };
  } catch {
    return { reason: "the type's plugin failed", outOfRange: false };
  }
}

/** Returns advice for a mistake that is hard to see, such as a trailing space, or else "". */
function hiddenMistakeHint(text: string): string {
  if (text === "") return "it is empty, perhaps from an unset variable";
  if (text.endsWith("\r")) return "remove the carriage return, a trace of Windows line endings";
  if (text.trim() !== text) return "remove the space around it";
  if (/[\u2010-\u2015\u2212]/.test(text)) return 'replace the typographic minus or dash with "-"';
  return "";
}
