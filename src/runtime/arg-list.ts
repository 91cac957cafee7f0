import { builtins } from "../types/builtins";
import { formatValue } from "../types/format-value";
import { safeParseWith, argvOrDefault, type Options } from "./compile";
import { unwrapElements } from "./elements";
import { ArgumentError } from "./errors";
import { planFor } from "./plan";
import type { Slot } from "./slot";
import { writeSlots } from "./stringify";

/** One value that `parseArgList` parsed, with its type and text written in the style of Go. */
export interface ListEntry {
  /** The parsed value, or undefined for an optional argument that was left out. */
  readonly value: unknown;
  /** The name of the type, such as `[]int` or `*string`. */
  readonly type: string;
  /** The value as text, such as `[10 20 30]` or `&hello`. A missing value is `<nil>`. */
  readonly text: string;
  /** The specifier's label. Absent when the format has no labels. */
  readonly label?: string;
}

/**
 * Parses a command line whose first argument is the format, and returns one entry for each
 * specifier. Use this when the user supplies the format. If your program knows the format, use
 * `parse`, which also gives static types.
 *
 * @param argv The format, followed by the arguments. Defaults to the arguments of the process.
 * @throws FormatError if the format is invalid.
 * @throws ArgumentError if the arguments do not match. In an issue's `index`, the format is 0.
 *
 * @example
 * ```ts
 * import { parseArgList } from "argform";
 *
 * const entries = parseArgList(["[]2i", "10", "20"]);
 * console.log(entries); // [ { value: [ 10, 20 ], type: '[]int', text: '[10 20]' } ]
 * ```
 */
export function parseArgList(argv?: readonly string[], options?: Options<unknown>): ListEntry[] {
  const formatAndArgs = argvOrDefault(argv);
  const [format = "", ...args] = formatAndArgs;
  const plan = planFor(format, options?.types ?? builtins);
  const result = safeParseWith(plan, args);
  if (result.ok) return writeSlots(plan, result.value, listEntry);
  const issues = result.issues.map((issue) =>
    issue.index === undefined ? issue : { ...issue, index: issue.index + 1 },
  );
  throw new ArgumentError(issues, formatAndArgs);
}

/** Describes a slot's value as `parseArgList` returns it. */
export function listEntry(slot: Slot, value: unknown): ListEntry {
  const { label, slice, pointer } = slot;
  const joined = formatSlotValues(slot, value)
    .map((text) => (pointer ? `&${text}` : text))
    .join(" ");
  const text = slice ? `[${joined}]` : joined;
  const entry = { value, type: typeName(slot), text: value === undefined ? "<nil>" : text };
  return label === undefined ? entry : { ...entry, label };
}

/** Returns a slot's type in the style of Go, such as `[]int` or `*string`. */
export function typeName({ slice, pointer, converter }: Slot): string {
  return (slice ? "[]" : "") + (pointer ? "*" : "") + converter.name;
}

/** Formats a slot's value for display, with one string for each element. */
export function formatSlotValues(slot: Slot, value: unknown): string[] {
  return unwrapElements(slot, value).map((element) =>
    formatValue(slot.converter, element, slot.bits),
  );
}
