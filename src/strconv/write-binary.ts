import { binaryOfFloat, floatLayout, shiftRounded, type FloatBits } from "./decimal";
import { withFraction, writeExponent } from "./write-decimal";

/** Style `b`: the float's own mantissa and exponent, as in `4503599627370496p-52`. */
export function writeBinary(magnitude: number, bits: FloatBits): string {
  const { mantissa, exponent } = binaryOfFloat(magnitude);
  const { precision, minExponent } = floatLayout(bits);
  const step = Math.max(exponent + 53 - precision, minExponent);
  return `${mantissa >> BigInt(step - exponent)}p${step < 0 ? "" : "+"}${step}`;
}

/** Style `x`: `0x1.8p+01`, with `places` digits after the point, or all it needs if negative. */
export function writeHex(magnitude: number, places: number): string {
  const { mantissa, exponent } = binaryOfFloat(magnitude);
  const width = mantissa.toString(2).length;
  const computed = places < 0 ? 13 : Math.min(places, 13);
  const digits = shiftRounded(mantissa, width - 1 - 4 * computed).toString(16);
  const carry = digits.startsWith("2") ? 1 : 0;
  const fraction = digits.slice(1).replace(/0+$/, "").padEnd(places, "0");
  return magnitude === 0
    ? `0x${withFraction("0", fraction)}p+00`
    : `0x${withFraction("1", fraction)}p${writeExponent(exponent + width - 1 + carry)}`;
}
