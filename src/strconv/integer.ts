// Converts between text and integers. This file reimplements `ParseInt`, `FormatInt` and related
// functions from `strconv`, a standard package of the Go language. An int64 is a signed 64-bit
// integer, and a uint64 is an unsigned one.
//
// Error messages name the Go function, as in "strconv.ParseInt: invalid base 99". The internal
// functions below receive that name in their `func` parameter.

import { NumError } from "./num-error";
import { PREFIX_BASES, readDigits, underscoresSeparateDigits } from "./read-digits";

/**
 * Parses a signed integer exactly. Unlike the global `parseInt`, it rejects surrounding spaces and
 * trailing text.
 *
 * @param base From 2 to 36, and 10 by default. With 0, a prefix chooses the base (`0b`, `0o`, `0x`,
 *   or a leading `0` for octal), and underscores may separate the digits.
 * @param bitSize The value must fit in this many bits, from 1 to 64. The default is 64, and 0 also
 *   means 64.
 * @throws A `NumError` for invalid text or a value that does not fit, and a `RangeError` for an
 *   invalid base or bit size.
 *
 * @example
 * ```ts
 * import { parseInt } from "argform/strconv";
 *
 * console.log(parseInt("9007199254740993")); // 9007199254740993n
 * console.log(parseInt("-0x7f", 0, 8)); // -127n
 * ```
 */
export function parseInt(text: string, base = 10, bitSize = 64): bigint {
  const limit = 1n << (checkBaseAndBitSize("ParseInt", base, bitSize) - 1n);
  return parseInRange("ParseInt", text, base, -limit, limit - 1n);
}

/**
 * Parses an unsigned integer exactly. A sign, even `+`, is a syntax error.
 *
 * @param base From 2 to 36, and 10 by default. With 0, a prefix chooses the base (`0b`, `0o`, `0x`,
 *   or a leading `0` for octal), and underscores may separate the digits.
 * @param bitSize The value must fit in this many bits, from 1 to 64. The default is 64, and 0 also
 *   means 64.
 * @throws A `NumError` for invalid text or a value that does not fit, and a `RangeError` for an
 *   invalid base or bit size.
 *
 * @example
 * ```ts
 * import { parseUint } from "argform/strconv";
 *
 * console.log(parseUint("ff", 16, 8)); // 255n
 * ```
 */
export function parseUint(text: string, base = 10, bitSize = 64): bigint {
  const limit = 1n << checkBaseAndBitSize("ParseUint", base, bitSize);
  return parseInRange("ParseUint", text, base, 0n, limit - 1n);
}

/**
 * Parses a decimal integer, with an optional sign, into a `number`. The name comes from C and Go,
 * and is short for "ASCII to integer". `itoa` does the reverse.
 *
 * @throws A `NumError` for invalid text, or for a value outside the safe integers.
 *
 * @example
 * ```ts
 * import { atoi } from "argform/strconv";
 *
 * console.log(atoi("-42")); // -42
 * ```
 */
export function atoi(text: string): number {
  const limit = BigInt(Number.MAX_SAFE_INTEGER);
  try {
    return Number(parseInRange("Atoi", text, 10, -limit, limit));
  } catch (error) {
    if (!(error instanceof NumError) || error.kind !== "range") throw error;
    throw new NumError("Atoi", text, "range", Number(error.value));
  }
}

/**
 * Formats an integer in base 10.
 *
 * @throws A `RangeError` unless `value` is a safe integer or a `bigint` that fits in an int64.
 */
export function itoa(value: number | bigint): string {
  return formatInt(value, 10);
}

/**
 * Formats a signed integer in a base from 2 to 36, with no prefix: -255 in base 16 is `-ff`.
 *
 * @throws A `RangeError` for an invalid base, or unless `value` is a safe integer or a `bigint`
 *   that fits in an int64.
 */
export function formatInt(value: number | bigint, base = 10): string {
  return formatInRange("FormatInt", value, base, -(1n << 63n));
}

/**
 * Formats an unsigned integer in a base from 2 to 36, with no prefix: 255 in base 16 is `ff`.
 *
 * @throws A `RangeError` for an invalid base, or unless `value` is a non-negative safe integer or a
 *   `bigint` that fits in a uint64.
 */
export function formatUint(value: number | bigint, base = 10): string {
  return formatInRange("FormatUint", value, base, 0n);
}

function isIntegerInRange(value: number, min: number, max: number): boolean {
  return Number.isInteger(value) && value >= min && value <= max;
}

/** Throws for an invalid base or bit size. Returns the bit size, with 0 replaced by 64. */
function checkBaseAndBitSize(func: string, base: number, bitSize: number): bigint {
  if (base !== 0) checkBase(func, base);
  if (!isIntegerInRange(bitSize, 0, 64)) {
    throw new RangeError(`strconv.${func}: invalid bit size ${bitSize}`);
  }
  return BigInt(bitSize || 64);
}

function checkBase(func: string, base: number): void {
  if (!isIntegerInRange(base, 2, 36)) throw new RangeError(`strconv.${func}: invalid base ${base}`);
}

/** Parses an integer from `min` to `max`. A sign is allowed only when `min` is negative. */
function parseInRange(func: string, text: string, base: number, min: bigint, max: bigint): bigint {
  const unsigned = min < 0n ? text.replace(/^[+-]/, "") : text;
  const negative = min < 0n && text.startsWith("-");
  const [digits, radix] = base === 0 ? splitPrefix(unsigned) : [unsigned, base];
  const { magnitude, end } = readDigits(digits, radix, base === 0);
  const wellFormed = end > 0 && end === digits.length && underscoresSeparateDigits(text);
  // Text can be both malformed and too large, as "999x" is for 8 bits. Go reads from left to right,
  // and reports a range error if the digits overflow before it reaches the bad character. This
  // function does the same. The limit for that overflow is `max - min`, which is 255 for both
  // signed and unsigned 8-bit integers.
  if (!wellFormed && magnitude <= max - min) throw new NumError(func, text, "syntax");
  const value = negative ? -magnitude : magnitude;
  if (value < min || value > max) throw new NumError(func, text, "range", negative ? min : max);
  return value;
}

/** Takes the base from a prefix such as `0x`. A leading zero with no letter means octal. */
function splitPrefix(text: string): [digits: string, base: number] {
  if (!text.startsWith("0")) return [text, 10];
  const base = PREFIX_BASES[text.charAt(1).toLowerCase()];
  return base ? [text.slice(2), base] : [text, 8];
}

/**
 * Formats an int64 if `min` is `-(2 ** 63)`, or a uint64 if `min` is 0. Throws for a value that
 * does not fit that type.
 */
function formatInRange(func: string, value: number | bigint, base: number, min: bigint): string {
  checkBase(func, base);
  const isExact = typeof value === "bigint" || Number.isSafeInteger(value);
  if (!isExact || value < min || value >= min + (1n << 64n)) {
    const type = min < 0n ? "int64" : "uint64";
    throw new RangeError(`strconv.${func}: ${value} is not an exact ${type}`);
  }
  return BigInt(value).toString(base);
}
