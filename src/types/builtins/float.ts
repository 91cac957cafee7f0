// The floating-point types of arguments: `f`, `f32` and `f64`. They accept the same text as the Go
// language's `strconv.ParseFloat`: decimals such as `1.5` and `1e-3`, hexadecimal floats such as
// `0x1p-2` (0.25), `inf` and `nan`. `readFloat`, called the full parser below, reimplements that Go
// function. Ordinary decimals skip it for speed.

import type { FloatBits } from "../../strconv/decimal";
import { overflowed, readFloat } from "../../strconv/read-float";
import { writeFloat } from "../../strconv/write-decimal";
import { defineBuiltin, type Converter } from "../plugin";
import { expectType } from "./expect-type";

const PLUS = 0x2b;
const MINUS = 0x2d;
const DOT = 0x2e;
const ZERO = 0x30;
const NINE = 0x39;

/**
 * A fast path for a decimal of up to 15 characters, such as `-12.345`. Any other syntax is passed
 * to `Number`. On a list of a million such arguments, this saves about 20% over calling `Number`.
 *
 * `-12.345` is computed as -12345 / 1000. With at most 15 digits, a double holds both of those
 * integers exactly. The division is then the only step that rounds, so the result is the same as
 * that of `Number`.
 */
function readShortDecimal(text: string): number {
  const start = text.charCodeAt(0) === MINUS ? 1 : 0;
  let digits = 0;
  // The power of ten to divide by. It stays 0 until the decimal point is reached.
  let scale = 0;
  for (let position = start; position < text.length; position++) {
    const character = text.charCodeAt(position);
    if (character >= ZERO && character <= NINE) {
      digits = digits * 10 + (character - ZERO);
      scale *= 10;
    } else if (character === DOT && scale === 0) {
      scale = 1;
    } else {
      return Number(text);
    }
  }
  return (start === 1 ? -digits : digits) / (scale || 1);
}

/**
 * A fast path that skips the full parser for Go's syntax, and makes a long list of ordinary
 * decimals about three times as fast to parse. Returns NaN if the text needs the full parser.
 *
 * The fast path takes text that starts with a sign, a dot or a digit, and ends in a digit. If
 * JavaScript reads a finite number from such text, Go reads the same number. Text that starts with
 * `0x`, `0o` or `0b` is the exception, and is left to the full parser.
 */
function readOrdinaryFloat(text: string): number {
  if (text.length === 0) return NaN;
  const first = text.charCodeAt(0);
  const last = text.charCodeAt(text.length - 1);
  if (first < PLUS || first > NINE || last < ZERO || last > NINE) return NaN;
  const hasBasePrefix = first === ZERO && text.length > 1 && text.charCodeAt(1) > NINE;
  if (hasBasePrefix) return NaN;
  return text.length <= 15 ? readShortDecimal(text) : Number(text);
}

/** Parses any float that Go's `ParseFloat` accepts. Throws if the text is invalid or overflows. */
function parseGoFloat(text: string, bits: FloatBits): number {
  const value = readFloat(text, bits);
  if (value === undefined) {
    const hasComma = /^[+-]?[\d.]*,[\d.,]+$/.test(text);
    throw new Error(`write a number${hasComma ? " with a decimal point and no comma" : ""}`);
  }
  if (overflowed(text, value)) throw new RangeError();
  return value;
}

function floatFormatter(bits: FloatBits): (value: number) => string {
  return (value) => {
    expectType(typeof value === "number", "a number");
    // As a 32-bit float, 1e39 would be written as `+Inf`, and would parse back as infinity with no
    // error. Such a number is written with 64 bits instead, as `1e+39`. Parsing that text as `f32`
    // then reports that it is out of range.
    return writeFloat(value, Number.isFinite(Math.fround(value)) ? bits : 64);
  };
}

/** Parses and writes values of the type `f32`. Parsing rounds to the nearest 32-bit float. */
export const float32 = {
  name: "float32",
  range: "-3.4e38 to 3.4e38",
  tsType: "number",
  parse: (text: string): number => parseGoFloat(text, 32),
  format: floatFormatter(32),
  /** Returns the number for JSON output: 0.1, although the 32-bit value is 0.10000000149011612. */
  json: (value: number): number => (Number.isFinite(value) ? Number(writeFloat(value, 32)) : value),
} satisfies Converter<number>;

/** Parses and writes values of the types `f` and `f64`. */
export const float64 = {
  name: "float64",
  range: "-1.79e308 to 1.79e308",
  tsType: "number",
  parse(text: string): number {
    const value = readOrdinaryFloat(text);
    return Number.isFinite(value) ? value : parseGoFloat(text, 64);
  },
  format: floatFormatter(64),
} satisfies Converter<number>;

/** The type `f`: a floating-point number in Go's syntax, with 64 bits unless it is `f32`. */
export const float = defineBuiltin({ code: "f", ...float64, bits: [64], sizes: { 32: float32 } });
