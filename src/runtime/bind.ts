import type { Converter } from "../types/plugin";
import { argumentCountFor, type Plan } from "./plan";
import type { Slot } from "./slot";

/** `index` counts within `words`. */
export type BindingError = { readonly args: readonly unknown[] } & (
  | { readonly kind: "argument-count"; readonly plan: Plan }
  | {
      readonly kind: "argument";
      readonly slot: Slot;
      readonly index: number;
      readonly cause: unknown;
    }
  | { readonly kind: "argument-default"; readonly slot: Slot; readonly cause: unknown }
);

/** The arguments to bind, and where their faults go. */
interface Binding {
  readonly args: readonly unknown[];
  readonly errors: { readonly full: boolean; add(error: BindingError): void };
}

/** The values for the words. They are incomplete if a fault was added. */
export function bind(plan: Plan, binding: Binding): unknown[] | Record<string, unknown> {
  const { args, errors } = binding;
  const { length } = args;
  const paired = length === plan.pairedLength;
  // The count comes first, so that a flood of bad values cannot push it out of the list.
  const miscounted = !paired && (length < plan.min || length > plan.max);
  if (miscounted) errors.add({ kind: "argument-count", args, plan });

  const named = plan.template && { ...plan.template };
  const listed: unknown[] = [];
  let spare = length > plan.min ? length - plan.min : 0;
  let next = 0;
  for (const slot of plan.slots) {
    const count = argumentCountFor(slot, spare);
    spare -= slot.optional ? count : count - slot.min;
    const halves = paired ? slot.converter.pair : undefined;
    const end = Math.min(length, next + (halves ? 2 * count : count));
    let value: unknown;
    if (slot.slice ? count > 0 || !slot.optional : end > next) {
      value = halves ? readPairs(slot, halves, binding, next, end) : read(slot, binding, next, end);
    } else if (slot.defaultText !== undefined) {
      value = readDefault(slot, binding);
    }
    if (named) named[slot.label ?? ""] = value;
    else listed.push(value);
    next = end;
  }
  if (next < length && !miscounted) errors.add({ kind: "argument-count", args, plan });
  return named ?? listed;
}

function read(slot: Slot, binding: Binding, start: number, end: number): unknown {
  if (!slot.slice) return convert(slot, binding, start);
  const values = new Array<unknown>(end - start);
  for (let index = start; index < end; index++) {
    const value = convert(slot, binding, index);
    if (value === undefined && binding.errors.full) {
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
    return parseSlotValue(slot, slot.defaultText);
  } catch (cause) {
    binding.errors.add({ kind: "argument-default", args: binding.args, slot, cause });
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
      binding.errors.add({ kind: "argument", args: binding.args, slot, index, cause });
    }
  }
  return slot.slice ? values : values[0];
}

function convert(slot: Slot, binding: Binding, index: number): unknown {
  try {
    return parseSlotValue(slot, binding.args[index]);
  } catch (cause) {
    binding.errors.add({ kind: "argument", args: binding.args, slot, index, cause });
    return undefined;
  }
}

/** One value of a slot. Throws what the plugin throws. */
export function parseSlotValue({ converter, bits, pointer }: Slot, text: unknown): unknown {
  if (typeof text !== "string") throw new TypeError("every argument must be a string");
  const value = converter.parse(text, bits);
  return pointer ? { value } : value;
}
