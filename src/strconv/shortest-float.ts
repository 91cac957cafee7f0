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
    // Rounding up is tried as well. At a power of two, the gap to the next float is twice the gap
    // to the previous one, so the larger decimal may parse back when the nearer one does not.
    const match = [roundDecimal(exact, count), cutDecimal(exact, count, true)].find(
      ({ digits, point }) => decimalToFloat32(`0.${digits}e${point}`) === magnitude,
    );
    if (match) return match;
  }
  return exact;
}
