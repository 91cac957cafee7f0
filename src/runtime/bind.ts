// Matches positional arguments to a format, and parses them. For example, the format
// `host:s port:ui16` and the arguments `localhost 80` give `{ host: "localhost", port: 80 }`.
//
// A `FormatPlan` is a compiled format. It has one `Slot` for each value that the format declares,
// such as `port:ui16`. A slot holds the value's label (`port`), how many arguments the value takes,
// and the converter that parses its type (`ui16`).

import type { Converter, Environment } from "../types/plugin";
import { argumentCountFor, type FormatPlan } from "./plan";
import type { Slot } from "./slot";

/**
 * An error that `bind` found, as data. `buildBindingIssue` turns it into a message.
 *
 * - `argument-count`: there are too few or too many arguments.
 * - `argument`: the slot's type rejected `args[index]` by throwing `cause`.
 * - `argument-default`: the slot's type rejected the slot's default by throwing `cause`.
 */
export type BindingError = { readonly args: readonly unknown[] } & (
  | { readonly kind: "argument-count"; readonly plan: FormatPlan }
  | {
      readonly kind: "argument";
      readonly slot: Slot;
      readonly index: number;
      readonly cause: unknown;
    }
  | { readonly kind: "argument-default"; readonly slot: Slot; readonly cause: unknown }
);

/** The arguments to bind, and the list that collects their errors. */
interface Binding {
  readonly args: readonly unknown[];
  /** `full` is true once further errors are only counted, and no longer kept. */
  readonly errors: { readonly full: boolean; add(error: BindingError): void };
  /** Environment variables to use in place of the process's. Each type's `parse` receives them. */
  readonly env?: Environment;
}

/**
 * Assigns the arguments to the plan's slots, and parses each with its slot's type. Returns an
 * object if the format has labels, and an array otherwise.
 *
 * Only the number of arguments decides which slot gets which. Every required slot gets its minimum,
 * and the spare arguments go to the leftmost slots that have room for them.
 *
 * Errors are added to `binding.errors` and not thrown. After an error the result is incomplete.
 */
export function bind(plan: FormatPlan, binding: Binding): unknown[] | Record<string, unknown> {
  const { args, errors } = binding;
  const { length } = args;
  // Users may type a complex number as one argument, `1+2i`, or as a pair of arguments, `1 2`. Only
  // the total number of arguments tells which form they chose. `plan.pairedLength` is the total
  // when every such number is typed as a pair.
  const pairsAreSplit = length === plan.pairedLength;
  // The error list has a maximum length. An error about the number of arguments is added first, so
  // that it is reported even if invalid values fill the list.
  const isWrongCount = !pairsAreSplit && (length < plan.min || length > plan.max);
  if (isWrongCount) errors.add({ kind: "argument-count", args, plan });

  // `plan.template` is an object with a key for each label. It is undefined if there are no labels.
  const valuesByLabel = plan.template && { ...plan.template };
  const valuesInOrder: unknown[] = [];
  let spare = length > plan.min ? length - plan.min : 0;
  let start = 0;
  for (const slot of plan.slots) {
    const count = argumentCountFor(slot, spare);
    spare -= slot.optional ? count : count - slot.min;
    const pair = pairsAreSplit ? slot.converter.pair : undefined;
    const end = Math.min(length, start + (pair ? 2 * count : count));
    // `slot.slice` is true for a list. A list that gets no arguments has the value `[]`, unless it
    // is marked optional with `?`. Any other slot that gets no arguments has its default, or else
    // undefined.
    const isPresent = slot.slice ? count > 0 || !slot.optional : end > start;
    let value: unknown;
    if (isPresent) {
      value = pair
        ? parsePairs(slot, pair, binding, start, end)
        : parseArguments(slot, binding, start, end);
    } else if (slot.defaultText !== undefined) {
      value = parseDefault(slot, binding);
    }
    if (valuesByLabel) valuesByLabel[slot.label ?? ""] = value;
    else valuesInOrder.push(value);
    start = end;
  }
  // A count between `plan.min` and `plan.max` can still be wrong. For example, `at?:[]2i` is an
  // optional list of two integers, so it takes two arguments or none, but not one.
  if (start < length && !isWrongCount) errors.add({ kind: "argument-count", args, plan });
  return valuesByLabel ?? valuesInOrder;
}

/** Parses the arguments from `start` up to `end` as the slot's value: a list or a single value. */
function parseArguments(slot: Slot, binding: Binding, start: number, end: number): unknown {
  if (!slot.slice) return parseArgument(slot, binding, start);
  const values = new Array<unknown>(end - start);
  for (let index = start; index < end; index++) {
    const value = parseArgument(slot, binding, index);
    if (value === undefined && binding.errors.full) {
      countRemainingErrors(slot, binding, index + 1, end);
      break;
    }
    values[index - start] = value;
  }
  return values;
}

/**
 * Parses the slot's default, such as the `80` of `port:ui16=80`. This is done again for every
 * result, so that no two results share a mutable value.
 *
 * Most defaults cannot fail here, because they were checked when the format was compiled. The
 * exception is a type that depends on outside state, such as a file that must exist.
 */
function parseDefault(slot: Slot, binding: Binding): unknown {
  try {
    return parseSlotValue(slot, slot.defaultText, binding.env);
  } catch (cause) {
    binding.errors.add({ kind: "argument-default", args: binding.args, slot, cause });
    return undefined;
  }
}

/**
 * Parses the remaining arguments of a list after `binding.errors` has stopped keeping errors. The
 * only purpose is to count the invalid ones. Stack traces are turned off meanwhile, because they
 * are most of the cost of an error that nobody will see.
 */
function countRemainingErrors(slot: Slot, binding: Binding, start: number, end: number): void {
  const limit: unknown = Reflect.get(Error, "stackTraceLimit");
  Reflect.set(Error, "stackTraceLimit", undefined);
  try {
    for (let index = start; index < end; index++) parseArgument(slot, binding, index);
  } finally {
    Reflect.set(Error, "stackTraceLimit", limit);
  }
}

/** Parses values that are each given as two arguments, such as `1 2` for the complex 1+2i. */
function parsePairs(
  slot: Slot,
  pair: NonNullable<Converter["pair"]>,
  binding: Binding,
  start: number,
  end: number,
): unknown {
  const partSlot = { ...slot, converter: pair.part, pointer: false };
  const values: unknown[] = [];
  for (let index = start; index < end; index += 2) {
    const first = parseArgument(partSlot, binding, index);
    const second = parseArgument(partSlot, binding, index + 1);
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

/** Parses one argument. If it is invalid, records the error and returns undefined. */
function parseArgument(slot: Slot, binding: Binding, index: number): unknown {
  try {
    return parseSlotValue(slot, binding.args[index], binding.env);
  } catch (cause) {
    binding.errors.add({ kind: "argument", args: binding.args, slot, index, cause });
    return undefined;
  }
}

/**
 * Parses one string with the slot's type, and throws whatever the type's `parse` throws. A slot
 * written with `*`, such as `*i`, is a `pointer`: it returns `{ value: 5 }` instead of `5`.
 */
export function parseSlotValue(
  { converter, bits, pointer }: Slot,
  text: unknown,
  env?: Environment,
): unknown {
  if (typeof text !== "string") throw new TypeError("every argument must be a string");
  const value = converter.parse(text, bits, env);
  return pointer ? { value } : value;
}
