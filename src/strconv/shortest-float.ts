import {
  cutDecimal,
  decimalOfText,
  exactDecimal,
  roundDecimal,
  type Decimal,
  type FloatBits,
} from "./decimal";
import { decimalToFloat32 } from "./read-float";

/**
 * Chooses the digits to print for a finite, non-negative float of 32 or 64 bits. The result is the
 * shortest decimal that parses back to the same float. For example, the 32-bit float nearest to 0.1
 * is 0.100000001490…, and its shortest decimal is 0.1.
 */
export function shortestDecimal(magnitude: number, bits: FloatBits): Decimal {
  if (bits === 64) return decimalOfText(String(magnitude));
  const exact = exactDecimal(magnitude);
  for (let count = 1; count < exact.digits.length; count++) {
    // Try two decimals of `count` digits: the nearest one, and the one just above the float.
    //
    // The decimal above is needed when the float is a power of two. The next larger float is then
    // twice as far away as the next smaller one. So the nearest decimal may lie below and parse to
    // the smaller float, while a more distant decimal above still parses to the right one.
    const match = [roundDecimal(exact, count), cutDecimal(exact, count, true)].find(
      ({ digits, point }) => decimalToFloat32(`0.${digits}e${point}`) === magnitude,
    );
    if (match) return match;
  }
  return exact;
}
