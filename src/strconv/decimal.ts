// Exact decimal and binary representations of floats. Parsing and formatting do their arithmetic on
// these and round once at the end, because rounding twice can change the last digit.

/**
 * A non-negative decimal number with the value `0.digits * 10 ** point`. For example, 12.5 is
 * `{ digits: "125", point: 2 }`, and 0.03 is `{ digits: "3", point: -1 }`.
 */
export interface Decimal {
  /** The significant digits, with no leading or trailing zeros. Empty for the number zero. */
  readonly digits: string;
  /**
   * The position of the decimal point, counted from the start of `digits`. It is 2 for 12.5, and 0
   * for 0.5. It is negative if zeros come between the point and `digits`: -2 for 0.005.
   */
  readonly point: number;
}

/** A non-negative number with the value `mantissa * 2 ** exponent`. */
export interface Binary {
  readonly mantissa: bigint;
  readonly exponent: number;
}

/** The size of a float: 32 for single precision, or 64 for a JavaScript `number`. */
export type FloatBits = 32 | 64;

/**
 * The limits of an IEEE 754 float. `precision` is the number of bits in the mantissa, and
 * `2 ** minExponent` is the smallest positive value.
 */
export function floatLayout(bits: FloatBits): { precision: number; minExponent: number } {
  return bits === 32 ? { precision: 24, minExponent: -149 } : { precision: 53, minExponent: -1074 };
}

/** Makes a `Decimal` from digits that may have leading or trailing zeros. */
export function toDecimal(digits: string, point: number): Decimal {
  const start = digits.search(/[1-9]/);
  if (start < 0) return { digits: "", point: 0 };
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return { digits: digits.slice(start, end), point: point - start };
}

/**
 * Converts the text of an unsigned number, such as `12.5e-3`, without rounding. The text must be
 * valid.
 */
export function decimalOfText(text: string): Decimal {
  const [mantissa = "", exponent = "0"] = text.split(/e/i);
  const [whole = "", fraction = ""] = mantissa.split(".");
  return toDecimal(whole + fraction, whole.length + Number(exponent));
}

/** Splits `magnitude`, a finite and non-negative float64, into its mantissa and its exponent. */
export function binaryOfFloat(magnitude: number): Binary {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, magnitude);
  const biasedExponent = view.getUint16(0) >> 4;
  const fraction = BigInt.asUintN(52, view.getBigUint64(0));
  return biasedExponent === 0
    ? { mantissa: fraction, exponent: -1074 }
    : { mantissa: fraction + (1n << 52n), exponent: biasedExponent - 1075 };
}

/** The exact value of a finite, non-negative float. The float 0.1 has 55 significant digits. */
export function exactDecimal(magnitude: number): Decimal {
  const { mantissa, exponent } = binaryOfFloat(magnitude);
  // Dividing by 2 ** n is the same as multiplying by 5 ** n and moving the point n digits left.
  const digits = String(mantissa * (exponent < 0 ? 5n : 2n) ** BigInt(Math.abs(exponent)));
  return toDecimal(digits, digits.length + Math.min(exponent, 0));
}

/**
 * Keeps the first `count` significant digits, and adds one to the last of them if `roundUp` is
 * true. With a `count` of 2, 1.234 becomes 1.2, or 1.3 with `roundUp`.
 */
export function cutDecimal({ digits, point }: Decimal, count: number, roundUp: boolean): Decimal {
  const kept = String(BigInt(digits.slice(0, count)) + (roundUp ? 1n : 0n));
  return toDecimal(kept, point - count + kept.length);
}

/** Rounds to `count` significant digits. A value exactly halfway goes to the even digit. */
export function roundDecimal(decimal: Decimal, count: number): Decimal {
  if (count >= decimal.digits.length) return decimal;
  if (count < 0) return toDecimal("", 0);
  const dropped = decimal.digits.slice(count);
  const lastKeptIsOdd = Number(decimal.digits.charAt(count - 1)) % 2 === 1;
  return cutDecimal(decimal, count, dropped === "5" ? lastKeptIsOdd : dropped > "5");
}

/** Divides by `2 ** bitCount` and rounds. A value exactly halfway goes to the even integer. */
export function shiftRounded(value: bigint, bitCount: number): bigint {
  const shift = BigInt(bitCount);
  if (bitCount <= 0) return value << -shift;
  const half = 1n << (shift - 1n);
  const lastKeptBit = (value >> shift) & 1n;
  return (value + half - 1n + lastKeptBit) >> shift;
}
