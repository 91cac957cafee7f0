// Parses floats as `strconv.ParseFloat` does in the Go language. Besides decimal numbers, Go
// accepts hexadecimal ones, in which `p` starts a power of two: `0x1p-2` is 1 * 2 ** -2, or 0.25.
// A float64 is a JavaScript `number`, and a float32 is a single-precision float.

import { decimalOfText, exactDecimal, floatLayout, shiftRounded, type FloatBits } from "./decimal";
import { underscoresSeparateDigits } from "./read-digits";

/**
 * Parses a float in Go's syntax, such as `1.5e3`, `0x1p-2`, `1_000` or `Inf`, and rounds it to a
 * float of 32 or 64 bits. Returns undefined for invalid text, and an infinity for a number that is
 * too large.
 */
export function readFloat(text: string, bits: FloatBits): number | undefined {
  if (/^nan$/i.test(text)) return NaN;
  if (text.includes("_") && !underscoresSeparateDigits(text)) return undefined;
  const magnitude = readMagnitude(text.replace(/^[+-]|_/g, ""), bits);
  return magnitude !== undefined && text.startsWith("-") ? -magnitude : magnitude;
}

/**
 * Whether `value`, the result of `readFloat(text)`, is infinite because the number is too large.
 * True for `1e999`, and false for `Inf`.
 */
export function overflowed(text: string, value: number): boolean {
  return Math.abs(value) === Infinity && /\d/.test(text);
}

/** Parses a float whose sign and underscores have been removed. */
function readMagnitude(text: string, bits: FloatBits): number | undefined {
  if (/^(?:\d+(?:\.\d*)?|\.\d+)(?:e[+-]?\d+)?$/i.test(text)) {
    return bits === 32 ? decimalToFloat32(text) : Number(text);
  }
  if (/^inf(?:inity)?$/i.test(text)) return Infinity;
  const [, whole = "", fraction = "", exponent] =
    /^0x([\da-f]*)(?:\.([\da-f]*))?p([+-]?\d+)$/i.exec(text) ?? [];
  const digits = whole + fraction;
  return digits ? hexToFloat(digits, Number(exponent) - 4 * fraction.length, bits) : undefined;
}

/**
 * Converts unsigned decimal text to the nearest float32. `Math.fround(Number(text))` rounds twice,
 * first to a float64 and then to a float32. That can be wrong when the float64 is exactly halfway
 * between two float32s. In that case, the digits of `text` decide which of the two is nearer.
 */
export function decimalToFloat32(text: string): number {
  const float64 = Number(text);
  const rounded = Math.fround(float64);
  // Test whether `float64` is halfway between two float32s. Suppose that it is. `Math.fround` then
  // chose the one whose last bit is 0, called `even`. The other one, `odd`, is equally far from
  // `float64` on the opposite side. If the `odd` computed this way is not a float32, `float64` was
  // not halfway, and `rounded` is correct.
  //
  // If `rounded` overflowed to Infinity, 2 ** 128 takes its place, to keep `odd` finite.
  const even = Math.min(rounded, 2 ** 128);
  const odd = 2 * float64 - even;
  if (rounded === float64 || Math.fround(odd) !== odd) return rounded;

  // Compare the exact number in `text` with the halfway point. Each is held as its significant
  // `digits` and the position of its decimal `point`.
  const written = decimalOfText(text);
  const halfway = exactDecimal(float64);
  if (written.digits === halfway.digits) return rounded;
  const isAboveHalfway =
    written.point === halfway.point
      ? written.digits > halfway.digits
      : written.point > halfway.point;
  return Math.fround(isAboveHalfway ? Math.max(even, odd) : Math.min(even, odd));
}

/** Rounds the hexadecimal integer `allDigits`, times `2 ** allExponent`, to the nearest float. */
function hexToFloat(allDigits: string, allExponent: number, bits: FloatBits): number {
  const digits = allDigits.replace(/^0+/, "");
  // Sixteen hexadecimal digits are more than a float can hold, so the later digits are dropped.
  // They matter only when the first sixteen lie exactly halfway between two floats. For that case,
  // a seventeenth digit records whether any dropped digit was non-zero.
  const kept = digits.slice(0, 16) + (/[^0]/.test(digits.slice(16)) ? "1" : "0");
  const mantissa = BigInt(`0x${kept}`);
  const exponent = allExponent + 4 * (digits.length - kept.length);
  const { precision, minExponent } = floatLayout(bits);
  const highestBit = exponent + mantissa.toString(2).length;
  if (mantissa === 0n || highestBit < minExponent) return 0;
  if (highestBit > 1024) return Infinity;
  const lowestBit = Math.max(highestBit - precision, minExponent);
  const value = Number(shiftRounded(mantissa, lowestBit - exponent)) * powerOfTwo(lowestBit);
  return bits === 32 ? Math.fround(value) : value;
}

/** Computes `2 ** exponent` exactly. ECMAScript allows the `**` operator to be approximate. */
function powerOfTwo(exponent: number): number {
  if (exponent < -1000) return Number.MIN_VALUE * powerOfTwo(exponent + 1074);
  return exponent < 0 ? 1 / powerOfTwo(-exponent) : Number(1n << BigInt(exponent));
}
