import { isVariable } from "../grammar/arity";
import { printSpecifier } from "../grammar/print-format";
import { typeName } from "../runtime/arg-list";
import { countRange } from "../runtime/count-issue";
import type { Plan } from "../runtime/plan";
import type { Slot } from "../runtime/slot";
import { TYPE_HEADINGS, typeColumns } from "./list-types";
import { printTable } from "./table";

const MAX_TUPLE = 16;

export function explain(plan: Plan, json: boolean): string {
  const positions = positionsOf(plan);
  const rows = plan.slots.map((slot, place) => {
    return {
      specifier: printSpecifier(slot.specifier),
      arguments: positions[place] ?? "",
      ...typeColumns(slot.converter),
      type: typeName(slot),
      typescript: staticType(slot),
    };
  });
  return printTable(
    { specifier: "Specifier", arguments: "Arguments", ...TYPE_HEADINGS },
    rows,
    json,
  );
}

/** Counts from 1 before the first variable count, and back from the last argument after the last. */
function positionsOf({ slots, min: total }: Plan): string[] {
  const firstVariable = slots.findIndex(isVariable);
  const lastVariable = slots.findLastIndex(isVariable);
  const fromEnd = (distance: number): string => (distance === 0 ? "last" : `last-${distance}`);
  let before = 0;
  return slots.map((slot, place) => {
    const start = before;
    before += slot.optional ? 0 : slot.min;
    const span = (first: string, last: string): string =>
      first === last ? first : `${first} to ${last}`;
    if (slot.max === 0) return "none";
    if (firstVariable < 0 || place < firstVariable) return span(String(start + 1), String(before));
    if (place > lastVariable) return span(fromEnd(total - start - 1), fromEnd(total - before));

    const first = place === firstVariable ? String(start + 1) : "next";
    if (slot.max === 1 && slot.min === 1) return slot.optional ? `${first}, if given` : first;
    const count =
      slot.min === 0 && slot.max === Infinity ? "any number" : countRange(slot, "value");
    const extent = place === lastVariable ? span(first, fromEnd(total - before)) : `${first} on`;
    return `${extent} (${count}${slot.optional ? " or none" : ""})`;
  });
}

/** The TypeScript type of a slot's value. */
export function staticType(slot: Slot): string {
  const { pointer, slice, optional, max, specifier, converter, defaultText } = slot;
  const value = typeColumns(converter).typescript;
  const element = pointer ? `Ref<${value}>` : value;
  let type = element;
  if (slice && !specifier.count?.ranged && max <= MAX_TUPLE) {
    type = `[${Array.from({ length: max }, () => element).join(", ")}]`;
  } else if (slice) {
    type = !pointer && element.includes("|") ? `(${element})[]` : `${element}[]`;
  }
  return optional && defaultText === undefined ? `${type} | undefined` : type;
}
