import {
  cutDecimal,
  decimalOfText,
  exactDecimal,
  roundDecimal,
  type Decimal,
  type FloatBits,
} from "./decimal";
import { decimalToFloat32 } from "./read-float";

/** Finds the shortest decimal that parses back to this finite, non-negative float. */
export function shortestDecimal(magnitude: number, bits: FloatBits): Decimal {
  if (bits === 64) return decimalOfText(String(magnitude));
  const exact = exactDecimal(magnitude);
  for (let count = 1; count < exact.digits.length; count++) {
    // Two decimals of `count` digits are tried: the nearest one, and the one just above the float.
    // The second matters when the float is a power of two. The next float up is then twice as far
    // away as the next float down, so a decimal above may parse back when a nearer one below does
    // not.
    const match = [roundDecimal(exact, count), cutDecimal(exact, count, true)].find(
      ({ digits, point }) => decimalToFloat32(`0.${digits}e${point}`) === magnitude,
    );
    if (match) return match;
  }
  return exact;
}
