import { isVariable } from "../grammar/arity";
import { FormatError } from "./errors";
import { MAX_ISSUES, omissionIssue } from "./issue";
import { checkFormat, type Slot, type TypeLookup } from "./slot";

/** The work on a format that does not depend on the arguments. */
export interface Plan {
  readonly slots: readonly Slot[];
  /** For a labelled format, a result with every key and no values. */
  readonly template: Readonly<Record<string, unknown>> | undefined;
  /** The fewest and the most arguments that fit. */
  readonly min: number;
  readonly max: number;
  /** How many arguments there are when every pair is written as two, or -1. */
  readonly pairedLength: number;
}

const MAX_CACHED_FORMATS = 256;
const MAX_CACHED_LENGTH = 1000;
const caches = new WeakMap<TypeLookup, Map<string, Plan>>();

/** Throws a FormatError that names `place`. Short formats are cached for each registry. */
export function planFor(format: string, types: TypeLookup, errorPrefix?: string): Plan {
  let cache = caches.get(types);
  const cached = cache?.get(format);
  if (cached) return cached;

  checkParameters(format, types);
  const plan = planOf(validSlots(format, types, errorPrefix));
  if (format.length <= MAX_CACHED_LENGTH) {
    if (!cache || cache.size >= MAX_CACHED_FORMATS)
      caches.set(types, (cache = new Map<string, Plan>()));
    cache.set(format, plan);
  }
  return plan;
}

export function isRegistry(value: unknown): value is TypeLookup {
  return typeof value === "object" && value !== null && "codes" in value && "get" in value;
}

function checkParameters(format: unknown, types: unknown): void {
  if (typeof format !== "string") {
    throw new TypeError(`a format is a string such as "is[]3f32"; got ${typeof format}`);
  }
  if (!isRegistry(types)) throw new TypeError("types must be a registry: builtins.with(plugin)");
}

function validSlots(
  format: string,
  types: TypeLookup,
  errorPrefix: string | undefined,
): readonly Slot[] {
  const { slots, issues } = checkFormat(format, types);
  if (issues.length === 0) return slots;
  const shown = issues.slice(0, MAX_ISSUES);
  const span = issues[MAX_ISSUES]?.span;
  if (span) shown.push({ ...omissionIssue(issues.length - MAX_ISSUES), span });
  throw new FormatError(shown, format, errorPrefix);
}

export function planOf(slots: readonly Slot[]): Plan {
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
    pairedLength: pairs > 0 && !slots.some(isVariable) ? min + pairs : -1,
  };
}

/** A copy of it can be filled by assignment, also for `__proto__`, which is then an own key. */
export function emptyRecord(keys: readonly string[]): Record<string, unknown> {
  return Object.fromEntries(keys.map((key) => [key, undefined]));
}

/** How many arguments a slot takes when `spare` are left after every slot has its minimum. */
export function argumentCountFor({ min, max, optional }: Slot, spare: number): number {
  if (optional) return spare < min ? 0 : Math.min(max, spare);
  return spare > 0 ? Math.min(max, min + spare) : min;
}

/** How many arguments each slot takes out of `length`, or would need if those are too few. */
export function argumentCounts(plan: Plan, length: number): number[] {
  let spare = Math.max(0, length - plan.min);
  return plan.slots.map((slot) => {
    const count = argumentCountFor(slot, spare);
    spare -= slot.optional ? count : count - slot.min;
    return count;
  });
}
