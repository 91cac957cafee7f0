import { PREFIX_BASES, readDigits, underscoresSeparateDigits } from "../../strconv/read-digits";
import { defineBuiltin, type Converter } from "../plugin";
import { expectType } from "./expect-type";

const SAFE = Number.MAX_SAFE_INTEGER;

/** Decimal, also with leading zeros, or `0x`, `0o`, `0b`. Undefined for anything else. */
export function readInteger(text: string): bigint | undefined {
  const unsigned = text.replace(/^[+-]/, "");
  const base = PREFIX_BASES[/^0([box])/i.exec(unsigned)?.[1]?.toLowerCase() ?? ""];
  const digits = base ? unsigned.slice(2) : unsigned;
  const { magnitude, end } = readDigits(digits, base ?? 10, true);
  if (end === 0 || end < digits.length || !underscoresSeparateDigits(text)) return undefined;
  return text.startsWith("-") ? -magnitude : magnitude;
}

/** The common case, a minus and up to fifteen decimal digits. NaN for anything else. */
function readShortInteger(text: string): number {
  const start = text.length > 1 && text.charCodeAt(0) === 0x2d ? 1 : 0;
  if (text.length === 0 || text.length > 15 + start) return NaN;
  let value = 0;
  for (let position = start; position < text.length; position++) {
    const digit = text.charCodeAt(position) - 0x30;
    if (digit < 0 || digit > 9) return NaN;
    value = value * 10 + digit;
  }
  return start === 1 ? 0 - value : value;
}

function advise(text: string): string {
  if (/^[+-]?\d+,[\d,]+$/.test(text)) return "write a whole number with no comma, as in 1500";
  if (/^[+-]?\d*\.\d*$/.test(text)) return "write a whole number, with no decimal point";
  if (/^[+-]?[\d.]+e[+-]?\d+$/i.test(text)) return "write out the digits, with no exponent";
  return "write a whole number, such as 42";
}

function parseWithin(text: string, min: bigint | number, max: bigint | number, hint = ""): bigint {
  const value = readInteger(text);
  if (value === undefined) throw new Error(advise(text));
  if (value < 0n && min >= 0) throw new RangeError("it cannot be negative");
  if (value < min || value > max) throw new RangeError(hint);
  return value;
}

function smallInteger(name: string, min: number, max: number, hint = ""): Converter<number> {
  return {
    name,
    range: `${min} to ${max}`,
    tsType: "number",
    parse(text) {
      const value = readShortInteger(text);
      return value >= min && value <= max ? value : Number(parseWithin(text, min, max, hint));
    },
    format(value) {
      expectType(Number.isInteger(value), "a whole number");
      return String(BigInt(value));
    },
  };
}

function largeInteger(name: string, min: bigint, max: bigint): Converter<bigint> {
  return {
    name,
    range: `${min} to ${max}`,
    tsType: "bigint",
    parse(text) {
      const value = readShortInteger(text);
      return value >= 0 ? BigInt(value) : parseWithin(text, min, max);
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

export const int32 = smallInteger("int32", -(2 ** 31), 2 ** 31 - 1);
const uint8 = smallInteger("uint8", 0, 255);

export const int = defineBuiltin({
  code: "i",
  ...smallInteger("int", -SAFE, SAFE, "larger numbers need the type i64"),
  sizes: {
    8: smallInteger("int8", -128, 127),
    16: smallInteger("int16", -32768, 32767),
    32: int32,
    64: largeInteger("int64", -(2n ** 63n), 2n ** 63n - 1n),
  },
});

export const uint = defineBuiltin({
  code: "ui",
  ...smallInteger("uint", 0, SAFE, "larger numbers need the type ui64"),
  sizes: {
    8: uint8,
    16: smallInteger("uint16", 0, 65535),
    32: smallInteger("uint32", 0, 2 ** 32 - 1),
    64: largeInteger("uint64", 0n, 2n ** 64n - 1n),
  },
});

export const byte = defineBuiltin({ code: "by", ...uint8 });
