import { escapeInvisible } from "../text/visible-text";
import { listEntry } from "../runtime/arg-list";
import { unwrapElements } from "../runtime/elements";
import type { Plan } from "../runtime/plan";
import type { Slot } from "../runtime/slot";
import { writeSlots } from "../runtime/stringify";
import { toJson } from "./json";

/**
 * The executable's default output, which has the layout of the Go program diodel-agr/argparse. On a
 * terminal, control characters in values are escaped.
 */
export function valuesAsText(plan: Plan, values: object, isTerminal: boolean): string {
  const lines = writeSlots(plan, values, listEntry).map(
    ({ label, text, type }, index) =>
      `${label ?? index} :  ${isTerminal ? escapeInvisible(text) : text} ( ${type} )\n`,
  );
  return `The result: \n${lines.join("")}`;
}

/** The output of `--json`: an object if the format has labels, and otherwise an array. */
export function valuesAsJson(plan: Plan, values: object): string {
  const members = writeSlots(plan, values, (slot, value) => {
    const key = slot.label === undefined ? "" : `${toJson(slot.label)}:`;
    return key + toJson(jsonValue(slot, value));
  }).join(",");
  return plan.template ? `{${members}}\n` : `[${members}]\n`;
}

/**
 * Prepares one specifier's value for `toJson`. Unwraps pointers, and calls the type's own `json`.
 */
function jsonValue(slot: Slot, value: unknown): unknown {
  const { converter } = slot;
  const elements = unwrapElements(slot, value).map((element) =>
    converter.json ? converter.json(element) : element,
  );
  return slot.slice && value !== undefined ? elements : elements[0];
}
