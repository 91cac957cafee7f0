import { escapeInvisible, maskPassword, shorten, quoteText } from "../text/visible-text";
import type { Converter } from "../types/plugin";
import type { ArgumentIssue } from "./issue";
import { isFullReason } from "./verdict";

const MAX_REASON = 300;

/** The range of `i` and `ui`, which tells nothing unless it is the fault. */
const SAFE_RANGE = /^(?:0|-9007199254740991) to 9007199254740991(?:, |$)/;

/** The plugin gave the reason by throwing `cause`. This adds the place, the type and a hint. */
export function valueIssue(
  errorPrefix: string,
  converter: Converter,
  given: unknown,
  cause: unknown,
): ArgumentIssue {
  const { reason, outOfRange } = readThrown(cause);
  const code = outOfRange ? "out-of-range" : "invalid-value";
  const slip = typeof given === "string" ? slipIn(given) : "";
  if (isFullReason(cause)) {
    return {
      code,
      message: `${errorPrefix}: ${describeValue(given)} is ${reason}${slip && `; ${slip}`}`,
      cause,
    };
  }
  const range = outOfRange ? converter.range : converter.range?.replace(SAFE_RANGE, "");
  const type = escapeInvisible(
    range ? `${converter.name} (${shorten(range, MAX_REASON)})` : converter.name,
  );
  const verdict = outOfRange ? `is out of range for ${type}` : `is not a valid ${type}`;
  const advice = [slip, reason].filter(Boolean).join("; ");
  const message = `${errorPrefix}: ${describeValue(given)} ${verdict}${advice && `: ${advice}`}`;
  return { code, message, cause };
}

export function describeValue(value: unknown): string {
  if (typeof value === "string") return quoteText(value);
  if (typeof value === "function" || typeof value === "symbol") return `a ${typeof value}`;
  if (typeof value === "object" && value !== null)
    return Array.isArray(value) ? "a list" : "an object";
  return shorten(String(value));
}

/** A plugin may throw anything, including an object that throws again when it is read. */
export function readThrown(thrown: unknown): { reason: string; outOfRange: boolean } {
  try {
    const hasMessage = typeof thrown === "object" && thrown !== null && "message" in thrown;
    const text = String(hasMessage ? thrown.message : thrown);
    // webpack 5.114 miscompiles these calls in production mode if they are nested.
    const masked = maskPassword(text);
    const short = shorten(masked, MAX_REASON);
    return { reason: escapeInvisible(short), outOfRange: thrown instanceof RangeError };
  } catch {
    return { reason: "the type's plugin failed", outOfRange: false };
  }
}

/** Slips that are hard to see, whatever the type. */
function slipIn(text: string): string {
  if (text === "") return "it is empty, perhaps from an unset variable";
  if (text.endsWith("\r")) return "remove the carriage return, a trace of Windows line endings";
  if (text.trim() !== text) return "remove the space around it";
  if (/[\u2010-\u2015\u2212]/.test(text)) return 'replace the typographic minus or dash with "-"';
  return "";
}
