// Turns a parsed value into a flat list of its elements, so that each element can be written as
// text.
//
// A `Slot` describes one value that a format string declares. Two of its boolean properties, which
// are named after terms of the Go language, decide how the value is flattened:
//
// - `slice` means that the value is a list. The format `[]2i` is a list of two integers.
// - `pointer` means that each element is wrapped in an object. The format `*i` gives `{ value: 1 }`
//   in place of 1.
//
// The format `[]2*i` has both. Its value `[{ value: 1 }, { value: 2 }]` becomes `[1, 2]`.

import { formatValue } from "../types/format-value";
import { describeAllowedCount } from "./count-issue";
import type { Slot } from "./slot";

/** Reads an own property, so that a key such as `constructor` never finds an inherited value. */
export function ownValue(source: object, key: string | number): unknown {
  return Object.hasOwn(source, key) ? Reflect.get(source, key) : undefined;
}

/**
 * Returns the plain elements of a slot's value: `[5]` for `5`, `[1]` for `[{ value: 1 }]`, and `[]`
 * for an optional value that is absent. Throws a `TypeError` if a list has the wrong length, or if
 * a list or a `{ value }` wrapper is expected and missing.
 */
export function unwrapElements(slot: Slot, value: unknown): unknown[] {
  if (value === undefined && slot.optional) return [];
  const elements: unknown = slot.slice ? value : [value];
  if (!Array.isArray(elements)) throw new TypeError("expected a list");
  if (elements.length < slot.min || elements.length > slot.max) {
    throw new TypeError(`expected a list with ${describeAllowedCount(slot, "value")}`);
  }
  return Array.from(elements, (element: unknown) => {
    if (!slot.pointer) return element;
    if (typeof element === "object" && element !== null && "value" in element) return element.value;
    throw new TypeError("expected a Ref: { value }");
  });
}

/** Returns a slot's value as text for display: `["1", "2"]` for `[1, 2]`, and `["5"]` for `5`. */
export function formatSlotValues(slot: Slot, value: unknown): string[] {
  return unwrapElements(slot, value).map((element) =>
    formatValue(slot.converter, element, slot.bits),
  );
}
