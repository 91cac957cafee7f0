// The integer types of arguments. `i` is signed and `ui` is unsigned, and either may be followed by
// a bit size, as in `i8` or `ui64`. Each size has its own `Converter`, an object that parses text
// into values and writes values as text.

import { PREFIX_BASES, readDigits, underscoresSeparateDigits } from "../../strconv/read-digits";
import { defineBuiltin, type Converter } from "../plugin";
import { expectType } from "./expect-type";

const MAX_SAFE = Number.MAX_SAFE_INTEGER;
const MINUS = 0x2d;
const ZERO = 0x30;

/**
 * Reads an integer of any size, or returns undefined if the text is not an integer. The text is
 * decimal, even with leading zeros, unless it has the prefix `0x`, `0o` or `0b`. It may have a
 * sign, and underscores between digits.
 */
export function readInteger(text: string): bigint | undefined {
  const unsigned = text.replace(/^[+-]/, "");
  const base = PREFIX_BASES[/^0([box])/i.exec(unsigned)?.[1]?.toLowerCase() ?? ""];
  const digits = base ? unsigned.slice(2) : unsigned;
  const { magnitude, end } = readDigits(digits, base ?? 10, true);
  if (end === 0 || end < digits.length || !underscoresSeparateDigits(text)) return undefined;
  return text.startsWith("-") ? -magnitude : magnitude;
}

/**
 * Quickly reads up to 15 decimal digits, with an optional minus sign. A JavaScript number holds
 * every such integer exactly. Returns NaN for any other text, and the caller then falls back to
 * `readInteger`. This function creates no bigint, which makes a long list of integers about ten
 * times as fast to parse.
 */
function readShortInteger(text: string): number {
  const start = text.length > 1 && text.charCodeAt(0) === MINUS ? 1 : 0;
  if (text.length === 0 || text.length > 15 + start) return NaN;
  let value = 0;
  for (let position = start; position < text.length; position++) {
    const digit = text.charCodeAt(position) - ZERO;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  // Unlike `-value`, the subtraction gives 0 for "-0". Integers have no negative zero.
  return start === 1 ? 0 - value : value;
}

function adviceFor(text: string): string {
  if (/^[+-]?\d+,[\d,]+$/.test(text)) return "write one whole number, with no comma";
  if (/^[+-]?\d*\.\d*$/.test(text)) return "write a whole number, with no decimal point";
  if (/^[+-]?[\d.]+e[+-]?\d+$/i.test(text)) return "write out the digits, with no exponent";
  return "write a whole number";
}

/** Parses an integer from `min` to `max`. `rangeHint` is the advice for a value outside them. */
function parseInRange(
  text: string,
  min: bigint | number,
  max: bigint | number,
  rangeHint = "",
): bigint {
  const value = readInteger(text);
  if (value === undefined) throw new Error(adviceFor(text));
  if (value < 0n && min >= 0) throw new RangeError("it cannot be negative");
  if (value < min || value > max) throw new RangeError(rangeHint);
  return value;
}

/** Builds the converter for an integer type whose values all fit in a `number`. */
function numberConverter(
  name: string,
  min: number,
  max: number,
  rangeHint = "",
): Converter<number> {
  return {
    name,
    range: `${min} to ${max}`,
    tsType: "number",
    parse(text) {
      const value = readShortInteger(text);
      return value >= min && value <= max ? value : Number(parseInRange(text, min, max, rangeHint));
    },
    format(value) {
      expectType(Number.isInteger(value), "a whole number");
      return String(BigInt(value));
    },
  };
}

/** Builds the converter for a 64-bit integer type, whose values are bigints. */
function bigintConverter(name: string, min: bigint, max: bigint): Converter<bigint> {
  return {
    name,
    range: `${min} to ${max}`,
    tsType: "bigint",
    parse(text) {
      const value = readShortInteger(text);
      return value >= 0 ? BigInt(value) : parseInRange(text, min, max);
    },
    format(value) {
      expectType(
        typeof value === "bigint" || Number.isSafeInteger(value),
        "a bigint or a safe integer",
      );
      return String(value);
    },
  };
}

/** The converter for `i32`. The type for character codes, in rune.ts, builds on it. */
export const int32 = numberConverter("int32", -(2 ** 31), 2 ** 31 - 1);
const uint8 = numberConverter("uint8", 0, 255);

/** The type `i`: a signed integer. Without a bit size, it accepts JavaScript's safe integers. */
export const int = defineBuiltin({
  code: "i",
  ...numberConverter("int", -MAX_SAFE, MAX_SAFE, "larger numbers need the type i64"),
  sizes: {
    8: numberConverter("int8", -128, 127),
    16: numberConverter("int16", -32768, 32767),
    32: int32,
    64: bigintConverter("int64", -(2n ** 63n), 2n ** 63n - 1n),
  },
});

/** The type `ui`: an integer that cannot be negative. */
export const uint = defineBuiltin({
  code: "ui",
  ...numberConverter("uint", 0, MAX_SAFE, "larger numbers need the type ui64"),
  sizes: {
    8: uint8,
    16: numberConverter("uint16", 0, 65535),
    32: numberConverter("uint32", 0, 2 ** 32 - 1),
    64: bigintConverter("uint64", 0n, 2n ** 64n - 1n),
  },
});

/** The type `by`: a byte, which is the same as `ui8`. */
export const byte = defineBuiltin({ code: "by", ...uint8 });
