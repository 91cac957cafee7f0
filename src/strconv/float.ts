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

/** Reads a decimal or hexadecimal float, `Inf` or `NaN`, rounded once to `bitSize` (32 or 64). */
export function parseFloat(text: string, bitSize = 64): number {
  const value = readFloat(text, bitSize === 32 ? 32 : 64);
  if (value === undefined) throw new NumError("ParseFloat", text, "syntax");
  if (overflowed(text, value)) throw new NumError("ParseFloat", text, "range", value);
  return value;
}

/** Reads `1`, `2i` or `1+2i`, with or without parentheses. `bitSize` is 64 or 128. */
export function parseComplex(text: string, bitSize = 128): Complex {
  const read = readComplex(text, bitSize === 64 ? 32 : 64);
  if (!read) throw new NumError("ParseComplex", text, "syntax");
  if (read.overflow) throw new NumError("ParseComplex", text, "range", read.value);
  return read.value;
}

/** `style` is one of `b e E f g G x X`. A negative precision gives the fewest exact digits. */
export function formatFloat(value: number, style: string, precision: number, bitSize = 64): string {
  if (bitSize !== 32 && bitSize !== 64) refuse("FormatFloat", "bit size", bitSize);
  if (!/^[beEfgGxX]$/.test(style)) refuse("FormatFloat", "style", style);
  if (!Number.isInteger(precision)) refuse("FormatFloat", "precision", precision);
  const lowerStyle = style.toLowerCase();
  return writeSigned(value, bitSize, (magnitude) => {
    const text = writeStyled(magnitude, lowerStyle, precision, bitSize);
    return style === lowerStyle ? text : text.toUpperCase();
  });
}

/** Writes `(1+2i)`, each part as `formatFloat` does. `bitSize` is 64 or 128. */
export function formatComplex(
  value: Complex,
  style: string,
  precision: number,
  bitSize = 128,
): string {
  if (bitSize !== 64 && bitSize !== 128) refuse("FormatComplex", "bit size", bitSize);
  return writeComplex(value, (part) => formatFloat(part, style, precision, bitSize / 2));
}

function refuse(func: string, parameter: string, given: string | number): never {
  throw new RangeError(`strconv.${func}: invalid ${parameter} ${given}`);
}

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
