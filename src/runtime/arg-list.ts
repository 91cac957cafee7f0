import { builtins } from "../types/builtins";
import { formatValue } from "../types/text-of";
import { safeParseWith, argvOrDefault, type Options } from "./compile";
import { elementsOf } from "./elements";
import { ArgumentError } from "./errors";
import { planFor } from "./plan";
import type { Slot } from "./slot";
import { writeSlots } from "./stringify";

/** One specifier's value, with its type and text as Go prints them. */
export interface ListEntry {
  readonly value: unknown;
  /** Such as `[]int` or `*string`. */
  readonly type: string;
  /** Such as `[10 20 30]` or `&hello`. */
  readonly text: string;
  /** Present when the format has labels. */
  readonly label?: string;
}

/** Parses a list whose first word is the format. An issue's `index` counts that word too. */
export function parseArgList(argv?: readonly string[], options?: Options<unknown>): ListEntry[] {
  const all = argvOrDefault(argv);
  const [format = "", ...words] = all;
  const plan = planFor(format, options?.types ?? builtins);
  const result = safeParseWith(plan, words);
  if (result.ok) return writeSlots(plan, result.value, listEntry);
  const issues = result.issues.map((issue) =>
    issue.index === undefined ? issue : { ...issue, index: issue.index + 1 },
  );
  throw new ArgumentError(issues, all);
}

export function listEntry(slot: Slot, value: unknown): ListEntry {
  const { label, slice, pointer } = slot;
  const joined = formatSlotValues(slot, value)
    .map((text) => (pointer ? `&${text}` : text))
    .join(" ");
  const present = slice ? `[${joined}]` : joined;
  const entry = { value, type: typeName(slot), text: value === undefined ? "<nil>" : present };
  return label === undefined ? entry : { ...entry, label };
}

export function typeName({ slice, pointer, converter }: Slot): string {
  return (slice ? "[]" : "") + (pointer ? "*" : "") + converter.name;
}

/** The canonical text of each value in a slot. */
export function formatSlotValues(slot: Slot, value: unknown): string[] {
  return elementsOf(slot, value).map((element) => formatValue(slot.converter, element, slot.bits));
}
