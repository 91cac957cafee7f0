// Converts a flag's parsed value back to the text that a user would type, and compares values by
// that text. `cli.stringify()` and `--show-config` use this file.

import { formatSlotValues } from "../../runtime/elements";
import { sameValue } from "../../types/same-value";
import type { Flag } from "../compile/flag";
import { BARE_TRUE_PRESET, type Preset } from "../compile/presets";

/**
 * Formats a flag's value as texts, with one element for each occurrence of the flag on the command
 * line. Only a flag with the option `repeat` can get more than one element.
 *
 * - The number 80 gives `[["80"]]`, and the list `[1, 2]` gives `[["1", "2"]]`.
 * - With `repeat`, the list `[1, 2]` gives `[["1"], ["2"]]`, as in `--n 1 --n 2`.
 * - With `bare: true`, the flag's name may be typed alone, and then means `true`. That value gives
 *   `[undefined]`, which stands for the name with no text after it.
 *
 * `format` writes the texts of one occurrence, and throws if the value does not fit the flag's
 * type. Pass `parsableTexts`, from runtime/stringify.ts, to throw also when a text would not parse
 * back to the value that it came from.
 */
export function occurrenceTexts(
  flag: Flag,
  value: unknown,
  format = formatSlotValues,
): (string[] | undefined)[] {
  const values: unknown = flag.shape.effect === "repeat" ? value : [value];
  if (!Array.isArray(values)) throw new TypeError("expected a list");
  return Array.from(values, (item: unknown) =>
    item === true && flag.bare === BARE_TRUE_PRESET ? undefined : elementTexts(flag, item, format),
  );
}

/**
 * Returns the texts for one occurrence of a flag: `[1, 2]` gives `["1", "2"]`. A flag with the
 * option `keyed` has a record as its value, and `{ a: 1, b: 2 }` gives `["a=1", "b=2"]`. `slot` is
 * the flag's parsed type.
 */
function elementTexts(
  { slot, shape, valueForKeyAlone }: Flag,
  value: unknown,
  format: typeof formatSlotValues,
): string[] {
  if (shape.produces !== "record") {
    // The type of a list may set a minimum length. The value here may be only a part of the final
    // list, such as one `--tag=a` of several, so that minimum is not checked.
    return format(shape.effect === "append" ? { ...slot, min: 0 } : slot, value);
  }
  if (typeof value !== "object" || value === null) throw new TypeError("expected a record");
  return Object.entries(value).map(([key, member]) => {
    if (key === "" || key.includes("=")) throw new RangeError('a key is not empty, and has no "="');
    return member === true && valueForKeyAlone === BARE_TRUE_PRESET
      ? key
      : `${key}=${format(slot, member).join("")}`;
  });
}

/**
 * Compares two values of a flag by their text, so that `5` and `5n` count as the same integer.
 * Values that cannot be formatted are compared deeply.
 */
export function isSameFlagValue(flag: Flag, left: unknown, right: unknown): boolean {
  if (left === undefined || right === undefined) return left === right;
  try {
    return sameValue(occurrenceTexts(flag, left), occurrenceTexts(flag, right));
  } catch {
    return sameValue(left, right);
  }
}

/**
 * Whether `value` equals a preset: a value written in the flag's definition, such as its default.
 */
export function equalsPreset(flag: Flag, preset: Preset | undefined, value: unknown): boolean {
  try {
    return isSameFlagValue(flag, preset?.create(), value);
  } catch {
    // `preset.create()` can throw, because some types parse the preset again on each call and check
    // outside state. For example, the type `file` throws if the default file has been deleted.
    return false;
  }
}
