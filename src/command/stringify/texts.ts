import { formatSlotValues } from "../../runtime/arg-list";
import { sameValue } from "../../types/same-value";
import type { Flag } from "../compile/flag";
import { BARE_TRUE } from "../compile/presets";

/** The text of each element of a flag's value. Throws the reason if there is none. */
function flagTexts(
  { slot, shape, bareKey }: Flag,
  value: unknown,
  write = formatSlotValues,
): string[] {
  // One use, or what `merge` leaves to argv, may be shorter than the whole list.
  if (shape.produces !== "record")
    return write(shape.effect === "append" ? { ...slot, min: 0 } : slot, value);
  if (typeof value !== "object" || value === null) throw new TypeError("expected a record");
  return Object.entries(value).map(([key, member]) => {
    if (key === "" || key.includes("=")) throw new RangeError('a key is not empty, and has no "="');
    return member === true && bareKey === BARE_TRUE
      ? key
      : `${key}=${write(slot, member).join("")}`;
  });
}

/** The same for each use of a flag with `repeat`, where a bare use has none. */
export function occurrenceTexts(
  flag: Flag,
  value: unknown,
  write = formatSlotValues,
): (string[] | undefined)[] {
  const values: unknown = flag.shape.effect === "repeat" ? value : [value];
  if (!Array.isArray(values)) throw new TypeError("expected a list");
  return Array.from(values, (each: unknown) =>
    each === true && flag.bare === BARE_TRUE ? undefined : flagTexts(flag, each, write),
  );
}

/** Values are also the same if their texts are, as `5` and `5n` for an `i64`. */
export function isSame(flag: Flag, left: unknown, right: unknown): boolean {
  if (left === undefined || right === undefined) return left === right;
  try {
    return sameValue(occurrenceTexts(flag, left), occurrenceTexts(flag, right));
  } catch {
    return sameValue(left, right);
  }
}

/** Whether a value is that of a default or of `bare`, which a volatile type may refuse to make. */
export function isPreset(flag: Flag, preset: Flag["bare"], value: unknown): boolean {
  try {
    return isSame(flag, preset?.create(), value);
  } catch {
    return false;
  }
}
