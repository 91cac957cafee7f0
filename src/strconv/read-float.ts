import { decimalOfText, exactDecimal, floatLayout, shiftRounded, type FloatBits } from "./decimal";
import { underscoresSeparateDigits } from "./read-digits";

/** The float that `text` spells in Go's syntax, rounded once. Undefined if it spells none. */
export function readFloat(text: string, bits: FloatBits): number | undefined {
  if (/^nan$/i.test(text)) return NaN;
  if (text.includes("_") && !underscoresSeparateDigits(text)) return undefined;
  const magnitude = readMagnitude(text.replace(/^[+-]|_/g, ""), bits);
  return magnitude !== undefined && text.startsWith("-") ? -magnitude : magnitude;
}

/** Whether `value`, read from `text`, is infinite because the number is too large. */
export function overflowed(text: string, value: number): boolean {
  return Math.abs(value) === Infinity && /\d/.test(text);
}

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
 * Rounding to float64 and then to float32 goes wrong only when the first step lands exactly
 * halfway between two float32s. The digits then say on which side the number lies.
 */
export function decimalToFloat32(text: string): number {
  const wide = Number(text);
  const rounded = Math.fround(wide);
  const even = Math.min(rounded, 2 ** 128);
  const odd = 2 * wide - even;
  if (rounded === wide || Math.fround(odd) !== odd) return rounded;

  const given = decimalOfText(text);
  const halfway = exactDecimal(wide);
  if (given.digits === halfway.digits) return rounded;
  const above =
    given.point === halfway.point ? given.digits > halfway.digits : given.point > halfway.point;
  return Math.fround(above ? Math.max(even, odd) : Math.min(even, odd));
}

function hexToFloat(allDigits: string, allExponent: number, bits: FloatBits): number {
  const digits = allDigits.replace(/^0+/, "");
  // Past sixteen digits it only matters whether anything follows.
  const kept = digits.slice(0, 16) + (/[^0]/.test(digits.slice(16)) ? "1" : "0");
  const mantissa = BigInt(`0x${kept}`);
  const exponent = allExponent + 4 * (digits.length - kept.length);
  const { precision, minExponent } = floatLayout(bits);
  const top = exponent + mantissa.toString(2).length;
  if (mantissa === 0n || top < minExponent) return 0;
  if (top > 1024) return Infinity;
  const step = Math.max(top - precision, minExponent);
  const value = Number(shiftRounded(mantissa, step - exponent)) * powerOfTwo(step);
  return bits === 32 ? Math.fround(value) : value;
}

/** Exact, which the language does not promise of `2 ** exponent`. */
function powerOfTwo(exponent: number): number {
  if (exponent < -1000) return Number.MIN_VALUE * powerOfTwo(exponent + 1074);
  return exponent < 0 ? 1 / powerOfTwo(-exponent) : Number(1n << BigInt(exponent));
}
