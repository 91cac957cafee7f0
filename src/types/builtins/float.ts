import type { FloatBits } from "../../strconv/decimal";
import { overflowed, readFloat } from "../../strconv/read-float";
import { writeFloat } from "../../strconv/write-decimal";
import { defineBuiltin, type Converter } from "../plugin";
import { expectType } from "./expect-type";

/** Up to fifteen digits and their power of ten are both exact, so one division rounds once. */
function readShortDecimal(text: string): number {
  const start = text.charCodeAt(0) === 0x2d ? 1 : 0;
  let digits = 0;
  let scale = 0;
  for (let position = start; position < text.length; position++) {
    const digit = text.charCodeAt(position) - 0x30;
    if (digit >= 0 && digit <= 9) {
      digits = digits * 10 + digit;
      scale *= 10;
    } else if (digit === -2 && scale === 0) {
      scale = 1;
    } else {
      return Number(text);
    }
  }
  return (start === 1 ? -digits : digits) / (scale || 1);
}

/**
 * The common case, or NaN. Between a leading sign, point or digit and a closing digit, JavaScript
 * reads what Go reads, except for `0x`, `0o` and `0b`.
 */
function readOrdinaryFloat(text: string): number {
  if (text.length === 0) return NaN;
  const first = text.charCodeAt(0);
  const last = text.charCodeAt(text.length - 1);
  if (first < 0x2b || first > 0x39 || last < 0x30 || last > 0x39) return NaN;
  if (first === 0x30 && text.length > 1 && text.charCodeAt(1) > 0x39) return NaN;
  return text.length <= 15 ? readShortDecimal(text) : Number(text);
}

function parseWithin(text: string, bits: FloatBits): number {
  const value = readFloat(text, bits);
  if (value === undefined) {
    const comma = /^[+-]?[\d.]*,[\d.,]+$/.test(text);
    throw new Error(
      `write a number${comma ? " with a decimal point and no comma" : ""}, such as 1.5`,
    );
  }
  if (overflowed(text, value)) throw new RangeError();
  return value;
}

function writerFor(bits: FloatBits): (value: number) => string {
  return (value) => {
    expectType(typeof value === "number", "a number");
    // A finite number that is too large keeps its digits, so that `parse` refuses it.
    return writeFloat(value, Number.isFinite(Math.fround(value)) ? bits : 64);
  };
}

export const float32 = {
  name: "float32",
  range: "-3.4e38 to 3.4e38",
  tsType: "number",
  parse: (text: string): number => parseWithin(text, 32),
  format: writerFor(32),
  json: (value: number): number => (Number.isFinite(value) ? Number(writeFloat(value, 32)) : value),
} satisfies Converter<number>;

export const float64 = {
  name: "float64",
  range: "-1.79e308 to 1.79e308",
  tsType: "number",
  parse(text: string): number {
    const value = readOrdinaryFloat(text);
    return Number.isFinite(value) ? value : parseWithin(text, 64);
  },
  format: writerFor(64),
} satisfies Converter<number>;

export const float = defineBuiltin({ code: "f", ...float64, bits: [64], sizes: { 32: float32 } });
