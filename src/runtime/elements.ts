import { countRange } from "./count-issue";
import type { Slot } from "./slot";

/** Reads an own property, so that a key such as `constructor` never finds an inherited value. */
export function ownValue(source: object, key: string | number): unknown {
  return Object.hasOwn(source, key) ? Reflect.get(source, key) : undefined;
}

/**
 * Unwraps a slot's value into a flat list: `5` gives `[5]`, `[{ value: 1 }]` gives `[1]`, and an
 * absent optional value gives `[]`. Throws a `TypeError` if the value does not have the slot's
 * shape, such as a list of the wrong length.
 */
export function unwrapElements(slot: Slot, value: unknown): unknown[] {
  if (value === undefined && slot.optional) return [];
  const elements: unknown = slot.slice ? value : [value];
  if (!Array.isArray(elements) || elements.length < slot.min || elements.length > slot.max) {
    throw new TypeError(`expected a list with ${countRange(slot, "value")}`);
  }
  return Array.from(elements, (element: unknown) => {
    if (!slot.pointer) return element;
    if (typeof element === "object" && element !== null && "value" in element) return element.value;
    throw new TypeError("expected a Ref: { value }");
  });
}
