import type { Converter } from "../types/plugin";
import { countIssue } from "./count-issue";
import type { ArgumentIssue, Report } from "./issue";
import { share, type Plan } from "./plan";
import type { Slot } from "./slot";
import { valueIssue } from "./value-issue";

/** The arguments to bind, and how to report on them. */
export interface Binding {
  readonly words: readonly unknown[];
  readonly report: Report;
  /** Gives an issue, whose `index` counts within `words`, its place in a longer argv. */
  relocate?(issue: ArgumentIssue & { index: number }): ArgumentIssue;
}

/** The values for the words. They are incomplete if anything was added to the report. */
export function bind(plan: Plan, binding: Binding): unknown[] | Record<string, unknown> {
  const { length } = binding.words;
  const paired = length === plan.pairedLength;
  // The count comes first, so that a flood of bad values cannot push it out of the report.
  const miscounted = !paired && (length < plan.min || length > plan.max);
  if (miscounted) reportCount(plan, binding);

  const named = plan.template && { ...plan.template };
  const listed: unknown[] = [];
  let spare = length > plan.min ? length - plan.min : 0;
  let next = 0;
  for (const slot of plan.slots) {
    const count = share(slot, spare);
    spare -= slot.optional ? count : count - slot.min;
    const halves = paired ? slot.converter.pair : undefined;
    const end = Math.min(length, next + (halves ? 2 * count : count));
    let value: unknown;
    if (slot.slice ? count > 0 || !slot.optional : end > next) {
      value = halves ? readPairs(slot, halves, binding, next, end) : read(slot, binding, next, end);
    } else if (slot.fallback !== undefined) {
      value = readDefault(slot, binding);
    }
    if (named) named[slot.label ?? ""] = value;
    else listed.push(value);
    next = end;
  }
  if (next < length && !miscounted) reportCount(plan, binding);
  return named ?? listed;
}

function read(slot: Slot, binding: Binding, start: number, end: number): unknown {
  if (!slot.slice) return convert(slot, binding, start);
  const values = new Array<unknown>(end - start);
  for (let index = start; index < end; index++) {
    const value = convert(slot, binding, index);
    if (value === undefined && binding.report.full) {
      countRefusals(slot, binding, index + 1, end);
      break;
    }
    values[index - start] = value;
  }
  return values;
}

/** Read anew each time, so that no two results share a value. Only a volatile type can refuse. */
function readDefault(slot: Slot, binding: Binding): unknown {
  try {
    return valueOf(slot, slot.fallback);
  } catch (cause) {
    const place = `the default${slot.label === undefined ? "" : ` of ${slot.label}`}`;
    binding.report.add(() => ({
      ...valueIssue(place, slot.converter, slot.fallback, cause),
      span: slot.specifier.span,
    }));
    return undefined;
  }
}

/** These errors are only counted, and most of an error's cost is its stack trace. */
function countRefusals(slot: Slot, binding: Binding, start: number, end: number): void {
  const limit: unknown = Reflect.get(Error, "stackTraceLimit");
  Reflect.set(Error, "stackTraceLimit", undefined);
  try {
    for (let index = start; index < end; index++) convert(slot, binding, index);
  } finally {
    Reflect.set(Error, "stackTraceLimit", limit);
  }
}

function readPairs(
  slot: Slot,
  pair: NonNullable<Converter["pair"]>,
  binding: Binding,
  start: number,
  end: number,
): unknown {
  const part = { ...slot, converter: pair.part, pointer: false };
  const values: unknown[] = [];
  for (let index = start; index < end; index += 2) {
    const [first, second] = [convert(part, binding, index), convert(part, binding, index + 1)];
    if (typeof first !== "number" || typeof second !== "number") continue;
    try {
      const value = pair.join(first, second);
      values.push(slot.pointer ? { value } : value);
    } catch (cause) {
      reportValue(slot, binding, index, cause);
    }
  }
  return slot.slice ? values : values[0];
}

function convert(slot: Slot, binding: Binding, index: number): unknown {
  try {
    return valueOf(slot, binding.words[index]);
  } catch (cause) {
    reportValue(slot, binding, index, cause);
    return undefined;
  }
}

/** One value of a slot. Throws what the plugin throws. */
export function valueOf({ converter, bits, pointer }: Slot, text: unknown): unknown {
  if (typeof text !== "string") throw new TypeError("every argument must be a string");
  const value = converter.parse(text, bits);
  return pointer ? { value } : value;
}

function reportValue(slot: Slot, binding: Binding, index: number, cause: unknown): void {
  binding.report.add(() => {
    const place = `argument ${index + 1}${slot.label === undefined ? "" : ` (${slot.label})`}`;
    const issue = valueIssue(place, slot.converter, binding.words[index], cause);
    return located(binding, { ...issue, index, span: slot.specifier.span });
  });
}

function reportCount(plan: Plan, binding: Binding): void {
  binding.report.add(() => located(binding, countIssue(plan, binding.words)));
}

function located(binding: Binding, issue: ArgumentIssue & { index: number }): ArgumentIssue {
  return binding.relocate?.(issue) ?? issue;
}
