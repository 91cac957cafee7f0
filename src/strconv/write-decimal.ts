import type { Decimal, FloatBits } from "./decimal";
import type { Complex } from "./read-complex";
import { shortestDecimal } from "./shortest-float";

/** Narrows `value` to `bits`, then writes its sign, and NaN and the infinities as Go does. */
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

export function writeExponent(exponent: number): string {
  return (exponent < 0 ? "-" : "+") + String(Math.abs(exponent)).padStart(2, "0");
}

export function withFraction(whole: string, fraction: string): string {
  return fraction ? `${whole}.${fraction}` : whole;
}

/** `1.25e+03`, with at least `places` digits after the point. */
export function writeScientific({ digits, point }: Decimal, places: number): string {
  const mantissa = withFraction(digits[0] ?? "0", digits.slice(1).padEnd(places, "0"));
  return `${mantissa}e${writeExponent(digits ? point - 1 : 0)}`;
}

/** `1250`, with at least `places` digits after the point. */
export function writePlain({ digits, point }: Decimal, places: number): string {
  const whole = point > 0 ? digits.slice(0, point).padEnd(point, "0") : "0";
  const fraction = point > 0 ? digits.slice(point) : "0".repeat(-point) + digits;
  return withFraction(whole, fraction.padEnd(places, "0"));
}

/** Scientific below 0.0001 and for more than `wholeDigits` digits before the point, else plain. */
export function writeCompact(decimal: Decimal, wholeDigits: number): string {
  const scientific = decimal.point < -3 || decimal.point > wholeDigits;
  return scientific ? writeScientific(decimal, 0) : writePlain(decimal, 0);
}

/** The text that Go prints for a float: style `g` with the fewest digits. */
export function writeFloat(value: number, bits: FloatBits): string {
  return writeSigned(value, bits, (magnitude) => writeCompact(shortestDecimal(magnitude, bits), 6));
}

export function writeComplex({ re, im }: Complex, writePart: (part: number) => string): string {
  return `(${writePart(re)}${writePart(im).replace(/^(?![+-])/, "+")}i)`;
}
