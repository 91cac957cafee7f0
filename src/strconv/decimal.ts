/** A non-negative number, 0.`digits` times ten to the `point`. No zero leads or ends the digits. */
export interface Decimal {
  readonly digits: string;
  readonly point: number;
}

/** A non-negative number, `mantissa` times two to the `exponent`. */
export interface Binary {
  readonly mantissa: bigint;
  readonly exponent: number;
}

export type FloatBits = 32 | 64;

/** The bits in a float's mantissa, and the exponent of its smallest step. */
export function floatLayout(bits: FloatBits): { precision: number; minExponent: number } {
  return bits === 32 ? { precision: 24, minExponent: -149 } : { precision: 53, minExponent: -1074 };
}

export function toDecimal(digits: string, point: number): Decimal {
  const start = digits.search(/[1-9]/);
  if (start < 0) return { digits: "", point: 0 };
  let end = digits.length;
  while (digits[end - 1] === "0") end--;
  return { digits: digits.slice(start, end), point: point - start };
}

/** Takes unsigned text that `Number` would read, such as `12.5e-3`. */
export function decimalOfText(text: string): Decimal {
  const [mantissa = "", exponent = "0"] = text.split(/e/i);
  const [whole = "", fraction = ""] = mantissa.split(".");
  return toDecimal(whole + fraction, whole.length + Number(exponent));
}

/** The fields of a finite, non-negative float64. */
export function binaryOfFloat(magnitude: number): Binary {
  const view = new DataView(new ArrayBuffer(8));
  view.setFloat64(0, magnitude);
  const biased = view.getUint16(0) >> 4;
  const fraction = BigInt.asUintN(52, view.getBigUint64(0));
  return biased === 0
    ? { mantissa: fraction, exponent: -1074 }
    : { mantissa: fraction + (1n << 52n), exponent: biased - 1075 };
}

/** Every digit of a finite, non-negative float. */
export function exactDecimal(magnitude: number): Decimal {
  const { mantissa, exponent } = binaryOfFloat(magnitude);
  const digits = String(mantissa * (exponent < 0 ? 5n : 2n) ** BigInt(Math.abs(exponent)));
  return toDecimal(digits, digits.length + Math.min(exponent, 0));
}

/** Keeps the first `count` digits, and adds one to the last of them if `up`. */
export function cutDecimal({ digits, point }: Decimal, count: number, up: boolean): Decimal {
  const kept = String(BigInt(digits.slice(0, count)) + (up ? 1n : 0n));
  return toDecimal(kept, point - count + kept.length);
}

/** Rounds to `count` significant digits, ties to even. */
export function roundDecimal(decimal: Decimal, count: number): Decimal {
  if (count >= decimal.digits.length) return decimal;
  if (count < 0) return toDecimal("", 0);
  const rest = decimal.digits.slice(count);
  const odd = Number(decimal.digits.charAt(count - 1)) % 2 === 1;
  return cutDecimal(decimal, count, rest === "5" ? odd : rest > "5");
}

/** Divides by two to the `places`, ties to even. */
export function shiftRounded(value: bigint, places: number): bigint {
  const shift = BigInt(places);
  if (places <= 0) return value << -shift;
  return (value + (1n << (shift - 1n)) - 1n + ((value >> shift) & 1n)) >> shift;
}
