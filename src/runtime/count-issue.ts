import { shorten } from "../text/visible-text";
import { pluralize, type ArgumentIssue } from "./issue";
import { argumentCounts, type Plan } from "./plan";
import type { Slot } from "./slot";
import { usageOf } from "./usage";
import { describeValue } from "./value-issue";

const MAX_LISTED = 5;

/** `index` counts within `words`. */
export function countIssue(
  plan: Plan,
  words: readonly unknown[],
): ArgumentIssue & { index: number } {
  const paired = plan.pairedLength < 0 ? "" : ` (or ${plan.pairedLength}, with each pair as two)`;
  const tally = `expected ${countRange(plan, "argument")}${paired}, got ${words.length}`;
  const counts = argumentCounts(plan, words.length);

  if (words.length < plan.min) {
    const missing = missingSlots(plan, words.length);
    const message = `${tally}; missing ${shorten(usageOf(missing), 200)}`;
    const span = missing[0]?.specifier.span;
    return { code: "too-few-arguments", message, index: words.length, span };
  }

  const index = counts.reduce((sum, count) => sum + count, 0);
  const listed = words.slice(index, index + MAX_LISTED).map(describeValue);
  const unlisted = words.length - index - listed.length;
  if (unlisted > 0) listed.push(`and ${unlisted} more`);
  const skipped = plan.slots.find((slot, place) => slot.min > 0 && counts[place] === 0);
  const reason = skipped ? `; ${skipped.label} takes ${countRange(skipped, "value")} or none` : "";
  const message = `${tally}; left over: ${listed.join(" ")}${reason}`;
  return { code: "too-many-arguments", message, index };
}

export function countRange({ min, max }: { min: number; max: number }, noun: string): string {
  if (min === max) return max === 0 ? `no ${noun}s` : pluralize(max, noun);
  if (max === Infinity) return `at least ${pluralize(min, noun)}`;
  return min === 0 ? `at most ${pluralize(max, noun)}` : `${min} to ${pluralize(max, noun)}`;
}

/** The slots that so many words leave short, each with what it lacks as its count. */
export function missingSlots(plan: Plan, length: number): Slot[] {
  const counts = argumentCounts(plan, length);
  let remaining = length;
  return plan.slots.flatMap((slot, place) => {
    const lacking = (counts[place] ?? 0) - remaining;
    remaining = Math.max(0, -lacking);
    return lacking > 0 ? { ...slot, min: lacking, max: lacking } : [];
  });
}
