// Parses complex numbers. The syntax is that of `strconv.ParseComplex` in the Go language, whose
// conversions this folder reimplements.

import type { FloatBits } from "./decimal";
import { overflowed, readFloat } from "./read-float";

/** A complex number. `1+2i` is `{ re: 1, im: 2 }`. */
export interface Complex {
  /** The real part. */
  re: number;
  /** The imaginary part. */
  im: number;
}

/**
 * Parses `1`, `2i` or `1+2i`, with or without parentheses. Returns undefined for invalid text. Each
 * part is rounded to a float of `bits` bits (32 or 64), and `overflow` is true if one is too large.
 */
export function readComplex(
  text: string,
  bits: FloatBits,
): { value: Complex; overflow: boolean } | undefined {
  const [realText, imaginaryText] = splitParts(/^\((.*)\)$/.exec(text)?.[1] ?? text);
  const re = readFloat(realText, bits);
  const im = readFloat(imaginaryText, bits);
  if (re === undefined || im === undefined) return undefined;
  return { value: { re, im }, overflow: overflowed(realText, re) || overflowed(imaginaryText, im) };
}

/** Splits `1+2i` into `1` and `2`. A missing part is `0`. */
function splitParts(text: string): [real: string, imaginary: string] {
  if (!text.endsWith("i")) return [text, "0"];
  const body = text.slice(0, -1);
  // Find the sign between the parts. Skip a sign at the start, or in an exponent such as `1e+3`.
  const signIndex = body.search(/(?<=[^ep])[+-]/i);
  if (signIndex < 0) return ["0", body];
  // A `+` between the parts is dropped, so that `1+NaNi` and `1+-2i` are valid, as they are in Go.
  // Go rejects `1++2i`. For that text the `+` is kept, so the imaginary part `++2` fails to parse.
  return [body.slice(0, signIndex), body.slice(signIndex).replace(/^\+(?!\+)/, "")];
}
