// A flag's type parses text, whether that text comes from the command line or from a config file.
// This file chooses the text for a scalar in a config file: a string, a number, a boolean or a
// date. A `slot` describes the flag's type, and `slot.converter` parses the text.

import type { Slot } from "../runtime/slot";
import { toJsonText } from "./as-json";
import type { ScalarNode } from "./document";

/** A decimal number, which may have a plus sign and underscores between its digits. */
const DECIMAL = /^[-+]?\d[\d_]*(?:\.[\d_]+)?(?:[eE][-+]?[\d_]+)?$/;
/** An integer in base 16, 8 or 2. The length is capped, because BigInt is slow on huge numbers. */
const OTHER_BASE = /^0(?:x[\da-fA-F]{1,300}|o[0-7]{1,400}|b[01]{1,1100})$/;

/**
 * The text that a flag's type should parse for a scalar. That is usually the text as written. It is
 * rewritten if the file's notation differs from the type's: YAML's `.inf` becomes `inf` for a
 * float.
 */
export function scalarText(node: ScalarNode, slot: Slot): string {
  if (isJsonType(slot)) return holdsJson(node) ? node.text : toJsonText(node);
  // `unquoted` is undefined for a quoted string, which is never rewritten as a number.
  if (node.unquoted === undefined) return node.text;
  // YAML writes `.inf` and `.nan`, and the float type reads them without the dot.
  if (slot.specifier.type.code === "f" && /^[-+]?\.(?:inf|nan)$/i.test(node.unquoted))
    return node.unquoted.replace(".", "");
  // `numberText` changes `1_000` to `1000` if the type refuses `1_000`. That is unsafe for a
  // `volatile` type, which checks outside state and may refuse text for reasons other than its
  // notation. For example, the type `file` refuses `1_000` if no such file exists, and must not be
  // given the file `1000` instead.
  return slot.converter.volatile ? node.text : numberText(node.text, slot);
}

/** Whether a flag's type is `json`, which accepts lists, tables and null as well as scalars. */
export function isJsonType({ converter }: Slot): boolean {
  return converter.tsType === "Json";
}

/**
 * Whether a string contains a whole JSON object, array or quoted string, as `'{"a": 1}'` does. The
 * type `json` parses such a string. Any other string, such as `"2"` or `"[draft]"`, stays a string.
 */
function holdsJson({ text }: ScalarNode): boolean {
  if (!/^\s*[{["]/.test(text)) return false;
  try {
    JSON.parse(text);
    return true;
  } catch {
    return false;
  }
}

/**
 * Rewrites a number in plain decimal digits if the type cannot read it as written. For example,
 * `1_000` becomes `1000` for the type `size`, and `0x10` becomes `16` for a float. A type that
 * accepts the original text, as the string type does, gets it unchanged.
 */
function numberText(written: string, slot: Slot): string {
  if (!/^\+|^0[box]|_/.test(written)) return written;
  const digits = written.replaceAll("_", "").replace(/^\+/, "");
  const isOtherBase = OTHER_BASE.test(digits) && /^0[box]/.test(written);
  if (!(isOtherBase || DECIMAL.test(written)) || tryParse(written, slot) !== REFUSED)
    return written;
  const decimal = isOtherBase ? String(BigInt(digits)) : digits;
  const value = tryParse(decimal, slot);
  if (value === REFUSED) return written;
  // A custom type may read plain digits in another base. For example, 0o644 is 420 in decimal, but
  // a type for file modes would read `420` as octal, which is a different number. So a hex, octal
  // or binary number is rewritten only if the type parses the decimal digits to the same number, or
  // says that they are out of range.
  return !isOtherBase || value === OUT_OF_RANGE || isNumber(value, decimal) ? decimal : written;
}

const REFUSED = Symbol("refused");
const OUT_OF_RANGE = Symbol("out of range");

function tryParse(text: string, { converter, bits }: Slot): unknown {
  try {
    return converter.parse(text, bits);
  } catch (error) {
    return error instanceof RangeError ? OUT_OF_RANGE : REFUSED;
  }
}

/**
 * Whether a parsed value equals the number in `decimal`. The value may be a number, a bigint or a
 * complex number. The two are compared as 32-bit floats, because the type may have rounded to one.
 */
function isNumber(value: unknown, decimal: string): boolean {
  const real = typeof value === "object" && value !== null && "re" in value ? value.re : value;
  if (typeof real !== "number" && typeof real !== "bigint") return false;
  return Math.fround(Number(real)) === Math.fround(Number(decimal));
}
