import {
  cutDecimal,
  decimalOfText,
  exactDecimal,
  roundDecimal,
  type Decimal,
  type FloatBits,
} from "./decimal";
import { decimalToFloat32 } from "./read-float";

/** The fewest digits that read back as this finite, non-negative float. */
export function shortestDecimal(magnitude: number, bits: FloatBits): Decimal {
  if (bits === 64) return decimalOfText(String(magnitude));
  const exact = exactDecimal(magnitude);
  for (let count = 1; count < exact.digits.length; count++) {
    // Above a power of two floats lie twice as far apart, so the farther neighbour may fit.
    const fitting = [roundDecimal(exact, count), cutDecimal(exact, count, true)].find(
      ({ digits, point }) => decimalToFloat32(`0.${digits}e${point}`) === magnitude,
    );
    if (fitting) return fitting;
  }
  return exact;
}
