// `parseArgList` parses arguments with a format that the user supplies, and describes each value in
// the notation of the Go language. Go calls a list a slice, and writes a list of integers as
// `[10 20]` with the type `[]int`. It writes a pointer to a string as `&hello` with the type
// `*string`, and null as `nil`.
//
// A format is a string that lists the expected arguments. `host:s port:ui16` has two specifiers,
// with the labels `host` and `port`. A `Slot` is one specifier, joined to the converter that parses
// its type. In a slot, `slice` means a list (`[]2i`), and `pointer` means a value that is wrapped
// as `{ value }` (`*s`).

import { builtins } from "../types/builtins";
import { safeParseWithPlan, type Options } from "./compile";
import { formatSlotValues } from "./elements";
import { ArgumentError } from "./errors";
import { argvOrDefault } from "./host/environment";
import { getFormatPlan } from "./plan";
import type { Slot } from "./slot";
import { mapSlotValues } from "./stringify";

/**
 * One entry of the list that `parseArgList` returns: a whole parsed value, with its type and text
 * written in the style of Go. `[]2i` gives one entry, which holds both integers.
 */
export interface ListEntry {
  /** The parsed value, or undefined for an optional argument that was left out. */
  readonly value: unknown;
  /** The name of the type, such as `[]int` or `*string`. */
  readonly type: string;
  /** The value as text, such as `[10 20 30]` or `&hello`. A missing value is `<nil>`. */
  readonly text: string;
  /** The value's name in the format, such as `port` in `port:ui16`. Absent if it has none. */
  readonly label?: string;
}

/**
 * Parses an argument list that starts with its own format, and describes each value in the style of
 * Go. Use this when the user supplies the format. If your program knows the format, use `parse`,
 * which also gives static types.
 *
 * @param argv The format, followed by the arguments. Defaults to the arguments of the process.
 * @throws FormatError if the format is invalid.
 * @throws ArgumentError if the arguments do not match. In the error's `issues`, each `index` is a
 * position in `argv`, so the first argument after the format has index 1.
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
  const plan = getFormatPlan(format, options?.types ?? builtins);
  const result = safeParseWithPlan(plan, args);
  if (result.ok) return mapSlotValues(plan, result.value, buildListEntry);
  const issues = result.issues.map((issue) =>
    issue.index === undefined ? issue : { ...issue, index: issue.index + 1 },
  );
  throw new ArgumentError(issues, formatAndArgs);
}

/** Builds the `ListEntry` for the value that was parsed for one slot. */
export function buildListEntry(slot: Slot, value: unknown): ListEntry {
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
