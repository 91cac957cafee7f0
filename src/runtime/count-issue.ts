import { shorten } from "../text/visible-text";
import { pluralize, type ArgumentIssue } from "./issue";
import { argumentCounts, type Plan } from "./plan";
import type { Slot } from "./slot";
import { formatUsage } from "./usage";
import { describeValue } from "./value-issue";

/** How many of the extra arguments a message quotes. */
const MAX_LISTED = 5;

/**
 * Builds the issue for too few or too many arguments. Its `index` is that of the first extra
 * argument in `args`, or the length of `args` when arguments are missing.
 */
export function countIssue(
  plan: Plan,
  args: readonly unknown[],
): ArgumentIssue & { index: number } {
  const pairNote =
    plan.pairedLength < 0
      ? ""
      : ` (or ${plan.pairedLength}, if each pair of numbers is two arguments)`;
  const summary = `expected ${countRange(plan, "argument")}${pairNote}, got ${args.length}`;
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
  // An optional list such as `at?:[]2i` takes nothing when too few arguments are left to fill it.
  const skipped = plan.slots.find((slot, slotIndex) => slot.min > 0 && counts[slotIndex] === 0);
  const reason = skipped ? `; ${skipped.label} takes ${countRange(skipped, "value")} or none` : "";
  const message = `${summary}; left over: ${listed.join(" ")}${reason}`;
  return { code: "too-many-arguments", message, index };
}

/** Describes an allowed count, such as "2 values", "at least 1 value" or "2 to 4 values". */
export function countRange({ min, max }: { min: number; max: number }, noun: string): string {
  if (min === max) return max === 0 ? `no ${noun}s` : pluralize(max, noun);
  if (max === Infinity) return `at least ${pluralize(min, noun)}`;
  return min === 0 ? `at most ${pluralize(max, noun)}` : `${min} to ${pluralize(max, noun)}`;
}

/**
 * Returns the slots that `length` arguments do not fill. In each returned slot, `min` and `max` are
 * the number of arguments that it still needs: for `[]3i` and one argument, both are 2.
 */
export function missingSlots(plan: Plan, length: number): Slot[] {
  const counts = argumentCounts(plan, length);
  let remaining = length;
  return plan.slots.flatMap((slot, slotIndex) => {
    const shortfall = (counts[slotIndex] ?? 0) - remaining;
    remaining = Math.max(0, -shortfall);
    return shortfall > 0 ? { ...slot, min: shortfall, max: shortfall } : [];
  });
}
