// `argform --explain FORMAT` shows what a format means. A format such as `host:s port:ui16`
// declares positional arguments. Each item in it, such as `port:ui16`, is a specifier. A
// `FormatPlan` is a compiled format, and has one `Slot` for each specifier.

import { hasVariableArity } from "../grammar/arity";
import { printSpecifier } from "../grammar/print-format";
import { typeName } from "../runtime/arg-list";
import { describeAllowedCount } from "../runtime/count-issue";
import type { FormatPlan } from "../runtime/plan";
import type { Slot } from "../runtime/slot";
import { TYPE_HEADINGS, typeColumns } from "./list-types";
import { renderTable } from "./table";

/**
 * The longest fixed-length list whose TypeScript type is a tuple. For example, `[]2i` is a list of
 * two integers, and has the type `[number, number]`. Above this limit, the type is `number[]`.
 */
const MAX_TUPLE_LENGTH = 16;

/** The output of `--explain`: a table, or JSON, with a row for each specifier of a format. */
export function explain(plan: FormatPlan, json: boolean): string {
  const positions = describePositions(plan);
  const rows = plan.slots.map((slot, index) => {
    return {
      specifier: printSpecifier(slot.specifier),
      arguments: positions[index] ?? "",
      ...typeColumns(slot.converter),
      type: typeName(slot),
      typescript: staticType(slot),
    };
  });
  return renderTable(
    { specifier: "Specifier", arguments: "Arguments", ...TYPE_HEADINGS },
    rows,
    json,
  );
}

/**
 * Builds the Arguments column, which says which positions on the command line each specifier takes,
 * such as `2 to 4`. A list or an optional argument can make the number of arguments vary. Positions
 * before the first such specifier count from 1. Positions after the last such specifier count back
 * from the final argument, so `last-1` is the one before the last.
 */
function describePositions({ slots, min: totalRequired }: FormatPlan): string[] {
  const firstVariable = slots.findIndex(hasVariableArity);
  const lastVariable = slots.findLastIndex(hasVariableArity);
  let requiredSoFar = 0;
  return slots.map((slot, index) => {
    const requiredBefore = requiredSoFar;
    requiredSoFar += slot.optional ? 0 : slot.min;
    const requiredAfter = totalRequired - requiredSoFar;
    if (slot.max === 0) return "none";
    if (firstVariable < 0 || index < firstVariable)
      return positionRange(String(requiredBefore + 1), String(requiredSoFar));
    if (index > lastVariable)
      return positionRange(fromEnd(totalRequired - requiredBefore - 1), fromEnd(requiredAfter));

    const first = index === firstVariable ? String(requiredBefore + 1) : "next";
    if (slot.max === 1 && slot.min === 1) return slot.optional ? `${first}, if given` : first;
    const count =
      slot.min === 0 && slot.max === Infinity ? "any number" : describeAllowedCount(slot, "value");
    const extent =
      index === lastVariable ? positionRange(first, fromEnd(requiredAfter)) : `${first} on`;
    return `${extent} (${count}${slot.optional ? " or none" : ""})`;
  });
}

function positionRange(first: string, last: string): string {
  return first === last ? first : `${first} to ${last}`;
}

function fromEnd(distance: number): string {
  return distance === 0 ? "last" : `last-${distance}`;
}

/**
 * The TypeScript type that `parse` gives a specifier's value, as text such as `[number, number]`.
 */
export function staticType(slot: Slot): string {
  const { pointer, slice, optional, max, specifier, converter, defaultText } = slot;
  const value = typeColumns(converter).typescript;
  // `pointer` is true for a specifier with `*`, such as `*i`. Its value is wrapped as `{ value }`,
  // whose type is called `Ref`. `slice` is true for a specifier with `[]`, whose value is a list.
  const element = pointer ? `Ref<${value}>` : value;
  let type = element;
  if (slice && !specifier.count?.ranged && max <= MAX_TUPLE_LENGTH) {
    type = `[${Array.from({ length: max }, () => element).join(", ")}]`;
  } else if (slice) {
    type = !pointer && element.includes("|") ? `(${element})[]` : `${element}[]`;
  }
  return optional && defaultText === undefined ? `${type} | undefined` : type;
}
