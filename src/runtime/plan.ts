// Compiles a format into a `FormatPlan`, from which any number of command lines can be parsed.
//
// A format is a string such as `host:s port:ui16` that declares positional arguments. Each item,
// such as `port:ui16`, becomes a `Slot`, which holds its label (`port`) and the converter that
// parses its type. The types are looked up in a registry, which is a set of types such as
// `builtins`.

import { hasVariableArity } from "../grammar/arity";
import { FormatError } from "./errors";
import { MAX_ISSUES, buildOverflowIssue } from "./issue";
import { checkFormat, type Slot, type TypeLookup } from "./slot";

/** A checked format, with everything that can be computed before the arguments are known. */
export interface FormatPlan {
  readonly slots: readonly Slot[];
  /**
   * An object with every label as a key, which is copied to start each result. Undefined if the
   * format has no labels.
   */
  readonly template: Readonly<Record<string, unknown>> | undefined;
  /** The smallest number of arguments that the format accepts. */
  readonly min: number;
  /** The largest number of arguments that the format accepts, which may be `Infinity`. */
  readonly max: number;
  /**
   * The number of arguments if each complex number is typed as two (`1 2`) and not as one (`1+2i`):
   * 4 for a format of two complex numbers. With exactly this many, the parser reads pairs.
   *
   * It is -1 if no type in the format can be typed as two, or if the number of arguments can vary.
   */
  readonly pairedLength: number;
}

const MAX_CACHED_FORMATS = 256;
const MAX_CACHED_LENGTH = 1000;
const caches = new WeakMap<TypeLookup, Map<string, FormatPlan>>();

/**
 * Returns the plan for a format. Plans of short formats are cached for each registry.
 *
 * Throws a `FormatError` if the format is invalid. `errorPrefix` tells the reader of that error
 * where the format is, such as `flag "port"`.
 */
export function getFormatPlan(format: string, types: TypeLookup, errorPrefix?: string): FormatPlan {
  let cache = caches.get(types);
  const cached = cache?.get(format);
  if (cached) return cached;

  checkParameters(format, types);
  const plan = createFormatPlan(validSlots(format, types, errorPrefix));
  if (format.length <= MAX_CACHED_LENGTH) {
    if (!cache || cache.size >= MAX_CACHED_FORMATS)
      caches.set(types, (cache = new Map<string, FormatPlan>()));
    cache.set(format, plan);
  }
  return plan;
}

/**
 * Whether a value looks like a registry of types. Only its properties are tested, because it may
 * come from another copy of argform.
 */
export function isRegistry(value: unknown): value is TypeLookup {
  return typeof value === "object" && value !== null && "codes" in value && "get" in value;
}

/** Throws a clear `TypeError` if a JavaScript caller passes the wrong kind of value. */
function checkParameters(format: unknown, types: unknown): void {
  if (typeof format !== "string") {
    throw new TypeError(`a format is a string such as "is[]3f32"; got ${typeof format}`);
  }
  if (!isRegistry(types)) throw new TypeError("types must be a registry: builtins.with(plugin)");
}

/** Returns the slots of a format, or throws a `FormatError` with up to `MAX_ISSUES` issues. */
function validSlots(
  format: string,
  types: TypeLookup,
  errorPrefix: string | undefined,
): readonly Slot[] {
  const { slots, issues } = checkFormat(format, types);
  if (issues.length === 0) return slots;
  const shown = issues.slice(0, MAX_ISSUES);
  const span = issues[MAX_ISSUES]?.span;
  if (span) shown.push({ ...buildOverflowIssue(issues.length - MAX_ISSUES), span });
  throw new FormatError(shown, format, errorPrefix);
}

/** Builds a plan from slots that are already known to be valid. */
export function createFormatPlan(slots: readonly Slot[]): FormatPlan {
  let min = 0;
  let max = 0;
  let pairs = 0;
  for (const slot of slots) {
    min += slot.optional ? 0 : slot.min;
    max += slot.max;
    if (slot.converter.pair) pairs += slot.min;
  }
  const labels = slots.flatMap(({ label }) => label ?? []);
  return {
    slots,
    template: labels.length > 0 ? emptyRecord(labels) : undefined,
    min,
    max,
    pairedLength: pairs > 0 && !slots.some(hasVariableArity) ? min + pairs : -1,
  };
}

/**
 * Returns an object that has each key as an own property with the value undefined. Assigning to any
 * of these keys is safe, on the object or on a spread copy, even if the key is `__proto__`.
 */
export function emptyRecord(keys: readonly string[]): Record<string, unknown> {
  return Object.fromEntries(keys.map((key) => [key, undefined]));
}

/**
 * Returns how many arguments a slot takes. `spare` is the number of arguments that are still free
 * after every required slot has been given its minimum.
 *
 * An optional slot, such as `port?:i`, takes nothing unless `spare` covers its minimum. A required
 * slot takes its minimum, and then as many spare arguments as its maximum allows.
 */
export function argumentCountFor({ min, max, optional }: Slot, spare: number): number {
  if (optional) return spare < min ? 0 : Math.min(max, spare);
  return spare > 0 ? Math.min(max, min + spare) : min;
}

/**
 * Returns how many of `length` arguments each slot takes. For `[]1..s s`, which is one or more
 * strings and then a string, three arguments are split as `[2, 1]`. If there are too few arguments,
 * each required slot still reports its minimum.
 */
export function argumentCounts(plan: FormatPlan, length: number): number[] {
  let spare = Math.max(0, length - plan.min);
  return plan.slots.map((slot) => {
    const count = argumentCountFor(slot, spare);
    spare -= slot.optional ? count : count - slot.min;
    return count;
  });
}
