// Writes the message for a wrong number of positional arguments. With the format `host:s port:ui16`
// and one argument, it is "expected 2 arguments, got 1; missing <port:uint16>".
//
// A `FormatPlan` is a compiled format. It has one `Slot` for each declared value, such as
// `port:ui16`.

import { shorten } from "../text/visible-text";
import { pluralize, type ArgumentIssue } from "./issue";
import { argumentCounts, type FormatPlan } from "./plan";
import type { Slot } from "./slot";
import { formatUsage } from "./usage";
import { describeValue } from "./value-issue";

/** How many of the extra arguments a message quotes. */
const MAX_LISTED = 5;

/**
 * Builds the issue for too few or too many arguments. Its `index` is that of the first extra
 * argument in `args`, or the length of `args` when arguments are missing.
 */
export function buildArgumentCountIssue(
  plan: FormatPlan,
  args: readonly unknown[],
): ArgumentIssue & { index: number } {
  // A complex number may be one argument, `1+2i`, or two, `1 2`, so a format may accept two totals.
  // `pairedLength` is the total when each complex number is two arguments. It is -1 if the format
  // does not allow that.
  const pairNote =
    plan.pairedLength < 0
      ? ""
      : ` (or ${plan.pairedLength}, if each pair of numbers is two arguments)`;
  const summary = `expected ${describeAllowedCount(plan, "argument")}${pairNote}, got ${args.length}`;
  const counts = argumentCounts(plan, args.length);

  if (args.length < plan.min) {
    const missing = missingSlots(plan, args.length);
    const message = `${summary}; missing ${shorten(formatUsage(missing), 200)}`;
    const span = missing[0]?.specifier.span;
    return { code: "too-few-arguments", message, index: args.length, span };
  }

  const index = counts.reduce((sum, count) => sum + count, 0);
  const listed = args.slice(index, index + MAX_LISTED).map(describeValue);
  const unlisted = args.length - index - listed.length;
  if (unlisted > 0) listed.push(`and ${unlisted} more`);
  // An optional list is either filled or skipped. `point?:[]2i`, an optional list named `point`,
  // takes two integers or none. Given one integer, the list is skipped and the integer is left
  // over, so the message adds "point takes 2 values or none".
  const skipped = plan.slots.find((slot, slotIndex) => slot.min > 0 && counts[slotIndex] === 0);
  const reason = skipped
    ? `; ${skipped.label} takes ${describeAllowedCount(skipped, "value")} or none`
    : "";
  const message = `${summary}; left over: ${listed.join(" ")}${reason}`;
  return { code: "too-many-arguments", message, index };
}

/** Describes an allowed count, such as "2 values", "at least 1 value" or "2 to 4 values". */
export function describeAllowedCount(
  { min, max }: { min: number; max: number },
  noun: string,
): string {
  if (min === max) return max === 0 ? `no ${noun}s` : pluralize(max, noun);
  if (max === Infinity) return `at least ${pluralize(min, noun)}`;
  return min === 0 ? `at most ${pluralize(max, noun)}` : `${min} to ${pluralize(max, noun)}`;
}

/**
 * Returns the slots that are not filled if there are only `length` arguments. In each returned
 * slot, `min` and `max` are how many arguments it still lacks. If a list of three integers (`[]3i`)
 * gets one argument, both are 2.
 */
export function missingSlots(plan: FormatPlan, length: number): Slot[] {
  const counts = argumentCounts(plan, length);
  let remaining = length;
  return plan.slots.flatMap((slot, slotIndex) => {
    const shortfall = (counts[slotIndex] ?? 0) - remaining;
    remaining = Math.max(0, -shortfall);
    return shortfall > 0 ? { ...slot, min: shortfall, max: shortfall } : [];
  });
}
