import { parsableText, formatValue } from "../types/text-of";
import { elementsOf, ownValue } from "./elements";
import { ArgumentError } from "./errors";
import { ErrorList, toIssues, type ArgumentIssue } from "./issue";
import { argumentCounts, type Plan } from "./plan";
import type { Slot } from "./slot";
import { readThrown } from "./value-issue";

/** The arguments that bind to `values`. Throws an ArgumentError if there are none. */
export function stringifyValues(plan: Plan, values: unknown): string[] {
  const fits = plan.template ? !Array.isArray(values) : lengthOf(values) === plan.slots.length;
  if (typeof values !== "object" || values === null || !fits) {
    const shape = plan.template ? "an object" : `a list of length ${plan.slots.length}`;
    throw new ArgumentError([stringifyIssue("the values", new TypeError(`expected ${shape}`))]);
  }

  const texts = writeSlots(plan, values, parsableTexts);
  const shiftedSlot = (): Slot | undefined => {
    const counts = argumentCounts(plan, texts.flat().length);
    return plan.slots.find((_slot, place) => counts[place] !== texts[place]?.length);
  };
  // A default that would move to an earlier specifier is left out.
  let shifted = shiftedSlot();
  for (const [place, slot] of [...plan.slots.entries()].reverse()) {
    if (!shifted || !isDefault(slot, texts[place])) continue;
    texts[place] = [];
    shifted = shiftedSlot();
  }
  if (!shifted) return texts.flat();
  const cause = new RangeError("it would also take arguments that are meant for a later specifier");
  throw new ArgumentError([slotIssue(plan, shifted, cause)]);
}

function isDefault({ converter, defaultText, bits }: Slot, texts: readonly string[] = []): boolean {
  try {
    return (
      defaultText !== undefined &&
      formatValue(converter, converter.parse(defaultText, bits), bits) === texts[0]
    );
  } catch {
    // A volatile type may refuse its own default.
    return false;
  }
}

function lengthOf(values: unknown): number {
  return Array.isArray(values) ? values.length : -1;
}

export function parsableTexts(slot: Slot, value: unknown): string[] {
  return elementsOf(slot, value).map((element) => parsableText(slot.converter, element, slot.bits));
}

/** Maps each slot and its value. Throws an ArgumentError with all that `write` threw. */
export function writeSlots<Written>(
  plan: Plan,
  values: object,
  write: (slot: Slot, value: unknown) => Written,
): Written[] {
  const errors = new ErrorList<{ slot: Slot; cause: unknown }>();
  const written: Written[] = [];
  for (const [place, slot] of plan.slots.entries()) {
    try {
      written.push(write(slot, ownValue(values, slot.label ?? place)));
    } catch (cause) {
      errors.add({ slot, cause });
    }
  }
  if (errors.count === 0) return written;
  throw new ArgumentError(toIssues(errors, ({ slot, cause }) => slotIssue(plan, slot, cause)));
}

function slotIssue(plan: Plan, slot: Slot, cause: unknown): ArgumentIssue {
  const place = `${slot.label ?? `value ${plan.slots.indexOf(slot) + 1}`} (${slot.converter.name})`;
  return { ...stringifyIssue(place, cause), span: slot.specifier.span };
}

export function stringifyIssue(place: string, cause: unknown): ArgumentIssue {
  const reason = readThrown(cause).reason || "it is out of range";
  return { code: "cannot-stringify", message: `cannot write ${place}: ${reason}`, cause };
}
