// Writes the usage line for a format, which is a string that declares positional arguments. The
// format `host:s port:ui16=80` gives `<host:string> [port:uint16=80]`. A `Slot` is one item of the
// format, such as `port:ui16=80`, joined to the `converter` that parses its type.

import type { Arity } from "../grammar/arity";
import { printConstraint } from "../grammar/print-format";
import { escapeInvisible, maskPassword } from "../text/visible-text";
import { getHelpNote } from "../types/help-note";
import type { Slot } from "./slot";

/**
 * Returns the remark that help shows for a slot's type, or "" if the type has none. For `date` the
 * remark is "UTC unless a zone is given".
 */
export function typeNote({ converter }: Slot): string {
  return getHelpNote(converter);
}

/**
 * Returns a slot's type as usage and help show it: its choices, such as `fast|slow`, if they fit in
 * 32 characters, and otherwise its name.
 */
export function typeText({ converter }: Slot): string {
  // A boolean type (`isSwitch`) is shown by its name, and not as `true|false`.
  const choices = converter.isSwitch ? undefined : converter.choices?.join("|");
  return escapeInvisible(choices && choices.length <= 32 ? choices : converter.name);
}

/** Returns one slot's part of a usage line, such as `<host:string>` or `[port:uint16=80]`. */
export function slotUsage(slot: Slot): string {
  const { label, defaultText } = slot;
  const { constraint } = slot.specifier;
  const term = [
    label === undefined ? "" : `${label}:`,
    typeText(slot),
    constraint?.kind === "bounds" ? `(${printConstraint(constraint)})` : "",
    defaultText === undefined ? "" : `=${maskPassword(defaultText) || '""'}`,
  ].join("");
  return addCountToUsageTerm(escapeInvisible(term), slot);
}

/**
 * Adds the brackets and the count to a term of a usage line. For the term `int`:
 *
 * - `<int>` is required, and `[int]` is optional.
 * - `<int>{3}` is exactly three, and `<int>{2..4}` is two to four.
 * - `<int>...` is one or more, and `[int...]` is any number.
 * - `[<int>{2}]` is two or none.
 */
export function addCountToUsageTerm(term: string, { min, max, optional }: Arity): string {
  if (max === 0) return "";
  if (optional || min === 0) {
    return min > 1 ? `[<${term}>${repetition(min, max)}]` : `[${term}${repetition(1, max)}]`;
  }
  return `<${term}>${repetition(min, max)}`;
}

function repetition(min: number, max: number): string {
  if (min === max) return min === 1 ? "" : `{${min}}`;
  if (max === Infinity) return min === 1 ? "..." : `{${min}..}`;
  return `{${min}..${max}}`;
}

/** Returns the usage line for a format's slots, such as `<host:string> [port:uint16]`. */
export function formatUsage(slots: readonly Slot[]): string {
  return slots.map(slotUsage).filter(Boolean).join(" ");
}
