// The reverse of parsing: turns values back into positional arguments. With the format
// `host:s port:ui16`, the values `{ host: "localhost", port: 80 }` give `["localhost", "80"]`.
//
// A `FormatPlan` is a compiled format. It has one `Slot` for each declared value, such as
// `port:ui16`. The values are an object if the format names them, as this one does, and otherwise
// an array.

import { parsableText, formatValue } from "../types/format-value";
import { unwrapElements, ownValue } from "./elements";
import { ArgumentError } from "./errors";
import { ErrorList, toIssues, type ArgumentIssue } from "./issue";
import { argumentCounts, type FormatPlan } from "./plan";
import type { Slot } from "./slot";
import { readThrown } from "./value-issue";

/**
 * Returns the arguments that parse back to `values`. Throws an `ArgumentError` if there are no such
 * arguments.
 */
export function stringifyValues(plan: FormatPlan, values: unknown): string[] {
  const hasRightShape = plan.template
    ? !Array.isArray(values)
    : Array.isArray(values) && values.length === plan.slots.length;
  if (typeof values !== "object" || values === null || !hasRightShape) {
    const shape = plan.template ? "an object" : `a list of length ${plan.slots.length}`;
    throw new ArgumentError([
      buildCannotStringifyIssue("the values", new TypeError(`expected ${shape}`)),
    ]);
  }

  const textsBySlot = mapSlotValues(plan, values, parsableTexts);
  // The parser looks only at the total number of arguments, and fills optional slots from the left.
  // So an argument may be parsed into the wrong slot. The format `from?:i step:i=1` has an optional
  // integer `from`, and an integer `step` that defaults to 1. Writing `{ step: 1 }` gives one
  // argument, which would be parsed as `from`. To repair that, values that equal their default are
  // left out, from right to left, until every argument reaches its own slot. Here that leaves no
  // arguments, which parse back to `{ step: 1 }`.
  let mismatched = findMismatchedSlot(plan, textsBySlot);
  for (const [index, slot] of [...plan.slots.entries()].reverse()) {
    if (!mismatched || !isDefault(slot, textsBySlot[index])) continue;
    textsBySlot[index] = [];
    mismatched = findMismatchedSlot(plan, textsBySlot);
  }
  if (!mismatched) return textsBySlot.flat();
  const cause = new RangeError("it would also take arguments that are meant for a later specifier");
  throw new ArgumentError([slotIssue(plan, mismatched, cause)]);
}

/**
 * Checks that the arguments in `textsBySlot` would be parsed back into the slots that they were
 * written for. Returns the first slot that would get a different number of arguments, if any.
 */
function findMismatchedSlot(plan: FormatPlan, textsBySlot: readonly string[][]): Slot | undefined {
  const counts = argumentCounts(plan, textsBySlot.flat().length);
  return plan.slots.find((_slot, index) => counts[index] !== textsBySlot[index]?.length);
}

/** Whether the text that was written for a slot is the text of the slot's default. */
function isDefault({ converter, defaultText, bits }: Slot, texts: readonly string[] = []): boolean {
  try {
    return (
      defaultText !== undefined &&
      formatValue(converter, converter.parse(defaultText, bits), bits) === texts[0]
    );
  } catch {
    // A type that depends on outside state may reject the default, such as a file that was removed.
    return false;
  }
}

/** Returns the arguments for one slot's value. Throws if the slot's type could not parse them. */
export function parsableTexts(slot: Slot, value: unknown): string[] {
  return unwrapElements(slot, value).map((element) =>
    parsableText(slot.converter, element, slot.bits),
  );
}

/**
 * Calls `write` with each slot and its value from `values`, and returns the results. If any calls
 * throw, throws one `ArgumentError` with an issue for each of them.
 */
export function mapSlotValues<Written>(
  plan: FormatPlan,
  values: object,
  write: (slot: Slot, value: unknown) => Written,
): Written[] {
  const errors = new ErrorList<{ slot: Slot; cause: unknown }>();
  const written: Written[] = [];
  for (const [index, slot] of plan.slots.entries()) {
    try {
      written.push(write(slot, ownValue(values, slot.label ?? index)));
    } catch (cause) {
      errors.add({ slot, cause });
    }
  }
  if (errors.count === 0) return written;
  throw new ArgumentError(toIssues(errors, ({ slot, cause }) => slotIssue(plan, slot, cause)));
}

function slotIssue(plan: FormatPlan, slot: Slot, cause: unknown): ArgumentIssue {
  const subject = `${slot.label ?? `value ${plan.slots.indexOf(slot) + 1}`} (${slot.converter.name})`;
  return { ...buildCannotStringifyIssue(subject, cause), span: slot.specifier.span };
}

/** Builds a `cannot-stringify` issue. `subject` names the value, such as `port (uint16)`. */
export function buildCannotStringifyIssue(subject: string, cause: unknown): ArgumentIssue {
  const reason = readThrown(cause).reason || "it is out of range";
  return { code: "cannot-stringify", message: `cannot write ${subject}: ${reason}`, cause };
}
