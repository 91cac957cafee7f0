import type { Converter } from "./plugin";
import { sameValue } from "./same-value";

const NEEDS_FORMAT = "the type needs a format function to write this value";

/** The value's text, to show it. Throws what the type's `format` throws. */
export function formatValue(
  converter: Converter,
  value: unknown,
  bits: number | undefined,
): string {
  const text: unknown = converter.format ? converter.format(value, bits) : defaultFormat(value);
  if (typeof text !== "string") throw new TypeError("the type's format function gave no string");
  return text;
}

/** Text that the converter reads as `value`. Throws the reason if there is none. */
export function parsableText(
  converter: Converter,
  value: unknown,
  bits: number | undefined,
): string {
  const text = formatValue(converter, value, bits);
  const reread = converter.parse(text, bits);
  const guessed = !converter.format || converter.format === defaultFormat;
  if (guessed && !sameValue(reread, value)) throw new TypeError(NEEDS_FORMAT);
  return text;
}

/** The way back for a type that has no `format` of its own. */
export function defaultFormat(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (Object.is(value, -0)) return "-0";
  const text = String(value);
  return text === "[object Object]" ? JSON.stringify(value) : text;
}
