// Turns a parsed value back into text. A `Converter` implements one type of argument: its `parse`
// reads text, and its optional `format` writes text. `bits` is the size that the type was used
// with, such as 16 for `ui16`.

import type { Converter } from "./plugin";
import { sameValue } from "./same-value";

const NEEDS_FORMAT = "the type needs a format function to write this value";

/**
 * Formats a value for display, without checking that the text parses back. Throws whatever the
 * converter's `format` throws.
 */
export function formatValue(
  converter: Converter,
  value: unknown,
  bits: number | undefined,
): string {
  const text: unknown = converter.format ? converter.format(value, bits) : defaultFormat(value);
  if (typeof text !== "string") throw new TypeError("the type's format function gave no string");
  return text;
}

/**
 * Formats a value as an argument, and throws if the converter cannot parse it. Without its own
 * `format`, the converter must also parse that text back to `value`, or this throws.
 */
export function parsableText(
  converter: Converter,
  value: unknown,
  bits: number | undefined,
): string {
  const text = formatValue(converter, value, bits);
  const parsed = converter.parse(text, bits);
  const usesDefaultFormat = !converter.format || converter.format === defaultFormat;
  if (usesDefaultFormat && !sameValue(parsed, value)) throw new TypeError(NEEDS_FORMAT);
  return text;
}

/** Formats a value for a type that has no `format` function. */
export function defaultFormat(value: unknown): string {
  if (value instanceof Date) return value.toISOString();
  if (Object.is(value, -0)) return "-0";
  const text = String(value);
  return text === "[object Object]" ? JSON.stringify(value) : text;
}
