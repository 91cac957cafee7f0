import { formatSlotValues } from "../../runtime/arg-list";
import { sameValue } from "../../types/same-value";
import type { Flag } from "../compile/flag";
import { BARE_TRUE, type Preset } from "../compile/presets";

/**
 * Formats a flag's value as text. The outer list has an item for each occurrence of a flag with
 * `repeat`, and a single item for any other flag. Each item holds the texts of that occurrence's
 * elements, or is undefined if the flag is typed with no value. For example, a list of two numbers
 * gives `[["1", "2"]]`.
 *
 * Throws if the value does not fit the flag's type. Pass `parsableTexts` as `format` to throw also
 * when a text would not parse back to its element.
 */
export function occurrenceTexts(
  flag: Flag,
  value: unknown,
  format = formatSlotValues,
): (string[] | undefined)[] {
  const values: unknown = flag.shape.effect === "repeat" ? value : [value];
  if (!Array.isArray(values)) throw new TypeError("expected a list");
  return Array.from(values, (item: unknown) =>
    item === true && flag.bare === BARE_TRUE ? undefined : elementTexts(flag, item, format),
  );
}

/** Formats the value of one occurrence. Each entry of a keyed flag becomes `key=value`. */
function elementTexts(
  { slot, shape, bareKey }: Flag,
  value: unknown,
  format: typeof formatSlotValues,
): string[] {
  if (shape.produces !== "record") {
    // A list's minimum length applies to the total. One occurrence, or the part that argv adds to
    // the other sources with `merge`, may be shorter.
    return format(shape.effect === "append" ? { ...slot, min: 0 } : slot, value);
  }
  if (typeof value !== "object" || value === null) throw new TypeError("expected a record");
  return Object.entries(value).map(([key, member]) => {
    if (key === "" || key.includes("=")) throw new RangeError('a key is not empty, and has no "="');
    return member === true && bareKey === BARE_TRUE
      ? key
      : `${key}=${format(slot, member).join("")}`;
  });
}

/**
 * Compares two values of a flag by their text, so that `5` and `5n` are the same `i64`. Values that
 * cannot be formatted are compared by content.
 */
export function isSameFlagValue(flag: Flag, left: unknown, right: unknown): boolean {
  if (left === undefined || right === undefined) return left === right;
  try {
    return sameValue(occurrenceTexts(flag, left), occurrenceTexts(flag, right));
  } catch {
    return sameValue(left, right);
  }
}

/** Whether `value` equals a value from the flag's definition, such as its default or its `bare` value. */
export function equalsPreset(flag: Flag, preset: Preset | undefined, value: unknown): boolean {
  try {
    return isSameFlagValue(flag, preset?.create(), value);
  } catch {
    // A volatile type, such as a path that must exist, can reject its own default at any time.
    return false;
  }
}
