// Formats floats in base 10, with the same output as the Go language's `strconv` package, which
// this folder reimplements. A `Decimal` holds the significant digits of a number and the position
// of its decimal point: 12.5 is `{ digits: "125", point: 2 }`.

import type { Decimal, FloatBits } from "./decimal";
import type { Complex } from "./read-complex";
import { shortestDecimal } from "./shortest-float";

/**
 * The outer step of formatting a float. Rounds the float to 32 or 64 bits, and writes its sign,
 * `NaN`, `+Inf` or `-Inf`. `writeMagnitude` writes the absolute value of a finite number.
 */
export function writeSigned(
  value: number,
  bits: FloatBits,
  writeMagnitude: (magnitude: number) => string,
): string {
  const narrowed = bits === 32 ? Math.fround(value) : value;
  if (Number.isNaN(narrowed)) return "NaN";
  if (!Number.isFinite(narrowed)) return narrowed > 0 ? "+Inf" : "-Inf";
  const sign = narrowed < 0 || Object.is(narrowed, -0) ? "-" : "";
  return sign + writeMagnitude(Math.abs(narrowed));
}

/** Formats an exponent with its sign and at least two digits, as in `+03`. */
export function writeExponent(exponent: number): string {
  return (exponent < 0 ? "-" : "+") + String(Math.abs(exponent)).padStart(2, "0");
}

/** Joins the two parts of a number with a point, or returns `whole` if `fraction` is empty. */
export function withFraction(whole: string, fraction: string): string {
  return fraction ? `${whole}.${fraction}` : whole;
}

/**
 * Formats a decimal with an exponent, as in `1.25e+03`. Adds zeros until there are
 * `minFractionDigits` digits after the point, and never rounds.
 */
export function writeScientific({ digits, point }: Decimal, minFractionDigits: number): string {
  const mantissa = withFraction(digits[0] ?? "0", digits.slice(1).padEnd(minFractionDigits, "0"));
  return `${mantissa}e${writeExponent(digits ? point - 1 : 0)}`;
}

/**
 * Formats a decimal without an exponent, as in `1250`. Adds zeros until there are
 * `minFractionDigits` digits after the point, and never rounds.
 */
export function writePlain({ digits, point }: Decimal, minFractionDigits: number): string {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, "0") : "0";
  const fraction = point > 0 ? digits.slice(point) : "0".repeat(-point) + digits;
  return withFraction(whole, fraction.padEnd(minFractionDigits, "0"));
}

/**
 * Formats a decimal with an exponent only if it is below 0.0001, or has more than `maxWholeDigits`
 * digits before the point.
 */
export function writeCompact(decimal: Decimal, maxWholeDigits: number): string {
  const scientific = decimal.point < -3 || decimal.point > maxWholeDigits;
  return scientific ? writeScientific(decimal, 0) : writePlain(decimal, 0);
}

/** Formats a float with the fewest digits that parse back to it, as in `0.1` or `1e+06`. */
export function writeFloat(value: number, bits: FloatBits): string {
  return writeSigned(value, bits, (magnitude) => writeCompact(shortestDecimal(magnitude, bits), 6));
}

/** Formats a complex number, as in `(1+2i)`. `writePart` formats each of the two floats. */
export function writeComplex({ re, im }: Complex, writePart: (part: number) => string): string {
  return `(${writePart(re)}${writePart(im).replace(/^(?![+-])/, "+")}i)`;
}
