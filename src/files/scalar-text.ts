import type { Slot } from "../runtime/slot";
import { toJsonText } from "./as-json";
import type { ScalarNode } from "./document";

/** A decimal number, which may have a plus sign and underscores between its digits. */
const DECIMAL = /^[-+]?\d[\d_]*(?:\.[\d_]+)?(?:[eE][-+]?[\d_]+)?$/;
/** An integer in base 16, 8 or 2. The length is capped, because BigInt is slow on huge numbers. */
const OTHER_BASE = /^0(?:x[\da-fA-F]{1,300}|o[0-7]{1,400}|b[01]{1,1100})$/;

/**
 * The text that a flag's type should parse for a scalar. That is the text as written, except where
 * the file's notation for a value differs from the type's.
 */
export function scalarText(node: ScalarNode, slot: Slot): string {
  if (isJsonType(slot)) return holdsJson(node) ? node.text : toJsonText(node);
  if (node.unquoted === undefined) return node.text;
  // YAML writes `.inf` and `.nan`, and the float type reads them without the dot.
  if (slot.specifier.type.code === "f" && /^[-+]?\.(?:inf|nan)$/i.test(node.unquoted))
    return node.unquoted.replace(".", "");
  // A volatile type, such as `file`, refuses text for reasons other than its notation.
  return slot.converter.volatile ? node.text : numberText(node.text, slot);
}

/** Whether the slot's type is `json`, which accepts lists, tables and null as well as scalars. */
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
 * Rewrites a number in plain digits if the type cannot read it as written: `1_000` becomes `1000`
 * for `size`, and `0x10` becomes `16` for `f`. A type that can read it, such as `s`, gets it as is.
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
  // A custom type may have a base of its own. For a file mode, `0o644` must not be passed as `420`.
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

/** Whether a number, a bigint or a complex number equals `decimal`, as closely as a float32 can. */
function isNumber(value: unknown, decimal: string): boolean {
  const real = typeof value === "object" && value !== null && "re" in value ? value.re : value;
  if (typeof real !== "number" && typeof real !== "bigint") return false;
  return Math.fround(Number(real)) === Math.fround(Number(decimal));
}
