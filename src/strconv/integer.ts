import { NumError } from "./num-error";
import { PREFIX_BASES, readDigits, underscoresSeparateDigits } from "./read-digits";

/** Base 0 follows the prefix (`0b`, `0o`, `0`, `0x`) and allows underscores. Bit size 0 is 64. */
export function parseInt(text: string, base = 10, bitSize = 64): bigint {
  const half = 1n << (checkedWidth("ParseInt", base, bitSize) - 1n);
  return parseWithin("ParseInt", text, base, -half, half - 1n);
}

/** Like `parseInt`, but a sign is a syntax error. */
export function parseUint(text: string, base = 10, bitSize = 64): bigint {
  const limit = 1n << checkedWidth("ParseUint", base, bitSize);
  return parseWithin("ParseUint", text, base, 0n, limit - 1n);
}

/** Reads a decimal integer as a `number`. Past the safe integers it is a range error. */
export function atoi(text: string): number {
  const limit = BigInt(Number.MAX_SAFE_INTEGER);
  try {
    return Number(parseWithin("Atoi", text, 10, -limit, limit));
  } catch (error) {
    if (!(error instanceof NumError) || error.kind !== "range") throw error;
    throw new NumError("Atoi", text, "range", Number(error.value));
  }
}

export function itoa(value: number | bigint): string {
  return formatInt(value, 10);
}

/** Takes an int64, as a `bigint` or a safe integer, and a base from 2 to 36. */
export function formatInt(value: number | bigint, base = 10): string {
  return formatWithin("FormatInt", value, base, -(1n << 63n));
}

/** Takes a uint64, as a `bigint` or a safe integer, and a base from 2 to 36. */
export function formatUint(value: number | bigint, base = 10): string {
  return formatWithin("FormatUint", value, base, 0n);
}

function isWithin(value: number, min: number, max: number): boolean {
  return Number.isInteger(value) && value >= min && value <= max;
}

function checkedWidth(func: string, base: number, bitSize: number): bigint {
  if (base !== 0) checkBase(func, base);
  if (!isWithin(bitSize, 0, 64)) {
    throw new RangeError(`strconv.${func}: invalid bit size ${bitSize}`);
  }
  return BigInt(bitSize || 64);
}

function checkBase(func: string, base: number): void {
  if (!isWithin(base, 2, 36)) throw new RangeError(`strconv.${func}: invalid base ${base}`);
}

function parseWithin(func: string, text: string, base: number, min: bigint, max: bigint): bigint {
  const unsigned = min < 0n ? text.replace(/^[+-]/, "") : text;
  const negative = min < 0n && text.startsWith("-");
  const [digits, radix] = base === 0 ? splitPrefix(unsigned) : [unsigned, base];
  const { magnitude, end } = readDigits(digits, radix, base === 0);
  const wellFormed = end > 0 && end === digits.length && underscoresSeparateDigits(text);
  // Go reports digits that overflow the unsigned width even when a bad character follows them.
  if (!wellFormed && magnitude <= max - min) throw new NumError(func, text, "syntax");
  const value = negative ? -magnitude : magnitude;
  if (value < min || value > max) throw new NumError(func, text, "range", negative ? min : max);
  return value;
}

function splitPrefix(text: string): [digits: string, base: number] {
  if (!text.startsWith("0")) return [text, 10];
  const base = PREFIX_BASES[text.charAt(1).toLowerCase()];
  return base ? [text.slice(2), base] : [text, 8];
}

function formatWithin(func: string, value: number | bigint, base: number, min: bigint): string {
  checkBase(func, base);
  const exact = typeof value === "bigint" || Number.isSafeInteger(value);
  if (!exact || value < min || value >= min + (1n << 64n)) {
    const type = min < 0n ? "int64" : "uint64";
    throw new RangeError(`strconv.${func}: ${value} is not an exact ${type}`);
  }
  return BigInt(value).toString(base);
}
