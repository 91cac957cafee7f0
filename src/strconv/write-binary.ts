// Formats floats with a power-of-two exponent, which is written after a `p`: `3p-1` is 3 * 2 ** -1.
// The public function `formatFloat` offers two such notations, which it calls the styles `b`
// (a decimal integer before the `p`) and `x` (a hexadecimal number before the `p`).

import { binaryOfFloat, floatLayout, shiftRounded, type FloatBits } from "./decimal";
import { withFraction, writeExponent } from "./write-decimal";

/**
 * Formats a non-negative float in `formatFloat`'s "binary" style `b`: an integer mantissa and a
 * power of two, both in decimal digits. The number 1 is `4503599627370496p-52`.
 */
export function writeBinary(magnitude: number, bits: FloatBits): string {
  const { mantissa, exponent } = binaryOfFloat(magnitude);
  const { precision, minExponent } = floatLayout(bits);
  // `binaryOfFloat` returns the 53-bit mantissa of a float64. A float32 has only 24 bits, so its
  // mantissa is shifted right, and its exponent grows by the same amount.
  const ownExponent = Math.max(exponent + 53 - precision, minExponent);
  return `${mantissa >> BigInt(ownExponent - exponent)}p${ownExponent < 0 ? "" : "+"}${ownExponent}`;
}

/**
 * Formats a non-negative float in `formatFloat`'s style `x`. The number 3 is `0x1.8p+01`. A
 * negative `fractionDigits` gives as many digits after the point as the exact value needs.
 */
export function writeHex(magnitude: number, fractionDigits: number): string {
  const { mantissa, exponent } = binaryOfFloat(magnitude);
  const width = mantissa.toString(2).length;
  // The fraction of a float64 has 13 hexadecimal digits. Any further digits are zeros.
  const exactDigits = fractionDigits < 0 ? 13 : Math.min(fractionDigits, 13);
  const digits = shiftRounded(mantissa, width - 1 - 4 * exactDigits).toString(16);
  // Rounding can turn 0x1.f into 0x2.0, which is written as 0x1.0 with the next exponent.
  const carry = digits.startsWith("2") ? 1 : 0;
  const fraction = digits.slice(1).replace(/0+$/, "").padEnd(fractionDigits, "0");
  return magnitude === 0
    ? `0x${withFraction("0", fraction)}p+00`
    : `0x${withFraction("1", fraction)}p${writeExponent(exponent + width - 1 + carry)}`;
}
