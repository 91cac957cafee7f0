import { countRange } from "./count-issue";
import type { Slot } from "./slot";

/** Never looks at a prototype, so `constructor` is a key like any other. */
export function ownValue(source: object, key: string | number): unknown {
  return Object.hasOwn(source, key) ? Reflect.get(source, key) : undefined;
}

/** The plain values inside a slot's array and `Ref`s. Throws the reason if the shape is wrong. */
export function elementsOf(slot: Slot, value: unknown): unknown[] {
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
