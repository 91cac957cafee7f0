// Converts between text and floats or complex numbers. This file reimplements `ParseFloat`,
// `FormatFloat` and their complex counterparts from `strconv`, a standard package of the Go
// language. A float64 is a JavaScript `number`, and a float32 is a single-precision float.

import { exactDecimal, roundDecimal, type FloatBits } from "./decimal";
import { NumError } from "./num-error";
import { readComplex, type Complex } from "./read-complex";
import { overflowed, readFloat } from "./read-float";
import { shortestDecimal } from "./shortest-float";
import { writeBinary, writeHex } from "./write-binary";
import {
  writeCompact,
  writeComplex,
  writePlain,
  writeScientific,
  writeSigned,
} from "./write-decimal";

/**
 * Parses a decimal or hexadecimal float, `Inf`, `Infinity` or `NaN`. Unlike the global
 * `parseFloat`, it rejects surrounding spaces and trailing text.
 *
 * @param bitSize With 32, the result is the nearest float32. The default is 64.
 * @throws A `NumError` if the text is not a number, or if the number is too large for `bitSize`.
 *
 * @example
 * ```ts
 * import { parseFloat } from "argform/strconv";
 *
 * console.log(parseFloat("1.5e3"), parseFloat("0x1p-2")); // 1500 0.25
 * console.log(parseFloat("0.1", 32)); // 0.10000000149011612
 * ```
 */
export function parseFloat(text: string, bitSize = 64): number {
  const value = readFloat(text, bitSize === 32 ? 32 : 64);
  if (value === undefined) throw new NumError("ParseFloat", text, "syntax");
  if (overflowed(text, value)) throw new NumError("ParseFloat", text, "range", value);
  return value;
}

/**
 * Parses a complex number such as `1`, `2i` or `1+2i`, with or without parentheses around it.
 *
 * @param bitSize The size of both parts together. With 64, each part is rounded to a float32. With
 * 128, the default, each part is a float64.
 * @throws A `NumError` if the text is not a complex number, or if a part is too large.
 *
 * @example
 * ```ts
 * import { parseComplex } from "argform/strconv";
 *
 * console.log(parseComplex("(1.5-2i)")); // { re: 1.5, im: -2 }
 * ```
 */
export function parseComplex(text: string, bitSize = 128): Complex {
  const parsed = readComplex(text, bitSize === 64 ? 32 : 64);
  if (!parsed) throw new NumError("ParseComplex", text, "syntax");
  if (parsed.overflow) throw new NumError("ParseComplex", text, "range", parsed.value);
  return parsed.value;
}

/**
 * Formats a float as Go does. `NaN` and the infinities give `NaN`, `+Inf` and `-Inf`.
 *
 * | `style` | 1234.5 becomes | `precision` counts |
 * | --- | --- | --- |
 * | `f` | `1234.5` | Digits after the point |
 * | `e`, `E` | `1.2345e+03` | Digits after the point |
 * | `g`, `G` | `1234.5`, or as `e` for very large and small numbers | Significant digits |
 * | `x`, `X` | `0x1.34ap+10` | Hexadecimal digits after the point |
 * | `b` | `5429388417957888p-42` | Nothing: it is ignored |
 *
 * In the styles `x` and `b`, `p` introduces a power of two: `p-42` means "times 2 ** -42". An
 * upper-case style gives upper-case letters, as in `1.2345E+03`.
 *
 * @param precision With -1, the result has the fewest digits that parse back to the same float.
 * @param bitSize With 32, the value is first rounded to a float32. The default is 64.
 * @throws A `RangeError` for an invalid style, precision or bit size.
 *
 * @example
 * ```ts
 * import { formatFloat } from "argform/strconv";
 *
 * console.log(formatFloat(1234.5, "f", 2), formatFloat(1234.5, "e", -1)); // 1234.50 1.2345e+03
 * ```
 */
export function formatFloat(value: number, style: string, precision: number, bitSize = 64): string {
  if (bitSize !== 32 && bitSize !== 64) throwInvalidParameter("FormatFloat", "bit size", bitSize);
  if (!/^[beEfgGxX]$/.test(style)) throwInvalidParameter("FormatFloat", "style", style);
  if (!Number.isInteger(precision)) throwInvalidParameter("FormatFloat", "precision", precision);
  const lowerStyle = style.toLowerCase();
  return writeSigned(value, bitSize, (magnitude) => {
    const text = writeStyled(magnitude, lowerStyle, precision, bitSize);
    return style === lowerStyle ? text : text.toUpperCase();
  });
}

/**
 * Formats a complex number, as in `(1+2i)`. `style` and `precision` apply to each part, and mean
 * the same as in `formatFloat`.
 *
 * @param bitSize With 64, each part is first rounded to a float32. The default is 128.
 * @throws A `RangeError` for an invalid style, precision or bit size.
 */
export function formatComplex(
  value: Complex,
  style: string,
  precision: number,
  bitSize = 128,
): string {
  if (bitSize !== 64 && bitSize !== 128)
    throwInvalidParameter("FormatComplex", "bit size", bitSize);
  return writeComplex(value, (part) => formatFloat(part, style, precision, bitSize / 2));
}

function throwInvalidParameter(func: string, parameter: string, value: string | number): never {
  throw new RangeError(`strconv.${func}: invalid ${parameter} ${value}`);
}

/**
 * Formats a finite, non-negative float. `style` is one of the lower-case styles of `formatFloat`.
 */
function writeStyled(magnitude: number, style: string, precision: number, bits: FloatBits): string {
  if (style === "b") return writeBinary(magnitude, bits);
  if (style === "x") return writeHex(magnitude, precision);
  if (precision < 0) {
    const shortest = shortestDecimal(magnitude, bits);
    if (style === "g") return writeCompact(shortest, 6);
    return style === "e" ? writeScientific(shortest, 0) : writePlain(shortest, 0);
  }
  const exact = exactDecimal(magnitude);
  if (style === "e") return writeScientific(roundDecimal(exact, precision + 1), precision);
  if (style === "f") return writePlain(roundDecimal(exact, exact.point + precision), precision);
  const significant = Math.max(precision, 1);
  return writeCompact(roundDecimal(exact, significant), significant);
}
