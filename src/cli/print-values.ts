// Writes the values that the executable has parsed, as text or as JSON. A `FormatPlan` is a
// compiled format, such as `host:s port:ui16`, and has one `Slot` for each item. The name before an
// item's colon is its label. Labels are optional: the format `s ui16` has none.

import { escapeInvisible } from "../text/visible-text";
import { buildListEntry } from "../runtime/arg-list";
import { unwrapElements } from "../runtime/elements";
import type { FormatPlan } from "../runtime/plan";
import type { Slot } from "../runtime/slot";
import { mapSlotValues } from "../runtime/stringify";
import { toJson } from "./json";

/**
 * The executable's default output, with a line such as `port :  80 ( uint16 )` for each value. The
 * unusual spacing is deliberate: it matches the output of the Go program diodel-agr/argparse. On a
 * terminal, control characters in values are escaped.
 */
export function valuesAsText(plan: FormatPlan, values: object, isTerminal: boolean): string {
  const lines = mapSlotValues(plan, values, buildListEntry).map(
    ({ label, text, type }, index) =>
      `${label ?? index} :  ${isTerminal ? escapeInvisible(text) : text} ( ${type} )\n`,
  );
  return `The result: \n${lines.join("")}`;
}

/** The output of `--json`: an object if the format has labels, and otherwise an array. */
export function valuesAsJson(plan: FormatPlan, values: object): string {
  const members = mapSlotValues(plan, values, (slot, value) => {
    const key = slot.label === undefined ? "" : `${toJson(slot.label)}:`;
    return key + toJson(jsonValue(slot, value));
  }).join(",");
  // `plan.template` is an object with a key for each label. It is undefined if the format has no
  // labels, so it is used here to choose between an object and an array.
  return plan.template ? `{${members}}\n` : `[${members}]\n`;
}

/**
 * Prepares one slot's value for `toJson`. An item such as `*i` wraps its value as `{ value }`, and
 * that wrapper is removed. If the type has a `json` method, that method converts the value.
 */
function jsonValue(slot: Slot, value: unknown): unknown {
  const { converter } = slot;
  const elements = unwrapElements(slot, value).map((element) =>
    converter.json ? converter.json(element) : element,
  );
  return slot.slice && value !== undefined ? elements : elements[0];
}
