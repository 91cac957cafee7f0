import { parseSlotValue } from "../../runtime/bind";
import type { ErrorList } from "../../runtime/issue";
import { markAsFullReason } from "../../runtime/verdict";
import { parsableText } from "../../types/text-of";
import type { Flag } from "../compile/flag";
import { negationText, type Preset } from "../compile/presets";
import { SINGLE_VALUE, splitAtSeparator } from "../compile/shape";
import type { Origin, Occurrence } from "../scan/occurrence";
import type { ParseError } from "./parse-error";

/** A member of the record that a config gives for a keyed flag. */
export class Entry {
  constructor(
    readonly key: string,
    readonly value: unknown,
  ) {}
}

export const NOT_AN_ENTRY = "not of the form key=value";

/** What one use gives. Only a count looks at the value so far. */
export function valueOfOccurrence(
  occurrence: Occurrence,
  earlier: unknown,
  errors: ErrorList<ParseError>,
): unknown {
  const isUsual = occurrence.form === "arguments" && occurrence.flag.shape === SINGLE_VALUE;
  return isUsual
    ? read(occurrence, occurrence.args[0], 0, errors)
    : valueOfAny(occurrence, earlier, errors);
}

function valueOfAny(
  occurrence: Occurrence,
  earlier: unknown,
  errors: ErrorList<ParseError>,
): unknown {
  const { flag, form } = occurrence;
  const { shape, negated, defaultValue } = flag;
  if (form === "invalid") return undefined;
  if (typeof form === "object") return made(form, occurrence, errors);
  if (form === "negated")
    return negated
      ? made(negated, occurrence, errors)
      : read(occurrence, negationText(shape), 0, errors);
  if (form === "bare" && shape.minArguments === 0) {
    const count =
      shape.effect === "count" &&
      Number((earlier === undefined ? defaultValue?.create() : earlier) ?? 0) + 1;
    return read(occurrence, count === false ? "true" : String(count), 0, errors);
  }
  let value: unknown;
  if (form === "bare" && flag.bare) value = made(flag.bare, occurrence, errors);
  else
    value =
      shape.produces === "value"
        ? read(occurrence, occurrence.args[0], 0, errors)
        : collect(occurrence, errors);
  if (shape.effect !== "repeat") return value;
  checkLength(flag, value, occurrence, errors);
  return [value];
}

/** Whether a value is no list, or one of a length that the flag's type allows. */
export function checkLength(
  flag: Flag,
  value: unknown,
  origin: Origin,
  errors: ErrorList<ParseError>,
): boolean {
  const length =
    flag.shape.produces === "list" && Array.isArray(value) ? value.length : flag.slot.min;
  const fits = length >= flag.slot.min && length <= flag.slot.max;
  if (!fits) errors.add({ kind: "length", flag, origin, length });
  return fits;
}

/** The list or the record of one use. */
function collect(occurrence: Occurrence, errors: ErrorList<ParseError>): unknown {
  const { flag, form, args } = occurrence;
  const { produces } = flag.shape;
  const elements: unknown[] = [];
  args.forEach((word, order) => {
    const parts = form === "arguments" ? splitAtSeparator(flag.options, word) : [word];
    for (const part of parts) elements.push(read(occurrence, part, order, errors));
  });
  if (produces === "list") return elements;
  return Object.fromEntries(
    elements.filter((entry): entry is [string, unknown] => Array.isArray(entry)),
  );
}

/** Only a volatile type can refuse a value that the author gave. */
export function made(
  preset: Preset,
  occurrence: Origin & Pick<Occurrence, "flag">,
  errors: ErrorList<ParseError>,
): unknown {
  try {
    return preset.create();
  } catch (cause) {
    errors.add({
      kind: "value",
      flag: occurrence.flag,
      origin: occurrence,
      given: preset.texts().join(" "),
      cause,
    });
    return undefined;
  }
}

/** One element, from the word at `order`: for a keyed flag, `[key, value]`. */
function read(
  occurrence: Occurrence,
  element: unknown,
  order: number,
  errors: ErrorList<ParseError>,
): unknown {
  try {
    return occurrence.flag.shape.produces === "record"
      ? readEntry(occurrence, element)
      : convert(occurrence, element);
  } catch (cause) {
    errors.add(valueFault(occurrence, element, order, cause));
    return undefined;
  }
}

function valueFault(
  occurrence: Occurrence,
  element: unknown,
  order: number,
  cause: unknown,
): ParseError {
  const { flag, source, key, args, firstArgIndex, locations, isSecret, isAnswer } = occurrence;
  const index =
    firstArgIndex === undefined || args.length === 0 ? occurrence.index : firstArgIndex + order;
  const origin = {
    source,
    key,
    index,
    isSecret,
    isAnswer,
    location: locations?.[order] ?? occurrence.location,
  };
  return {
    kind: "value",
    flag,
    origin,
    given: element instanceof Entry ? element.value : element,
    cause,
  };
}

function readEntry(occurrence: Occurrence, element: unknown): [string, unknown] {
  const { key, value } = element instanceof Entry ? element : entryIn(element, occurrence.flag);
  const { bareKey, slot } = occurrence.flag;
  const isAlone = value === undefined || (value === true && !slot.converter.isSwitch);
  return [key, bareKey && isAlone ? bareKey.create() : convert(occurrence, value)];
}

function entryIn(text: unknown, { bareKey }: Flag): Entry {
  if (bareKey && typeof text === "string" && /^[^=]+$/.test(text))
    return new Entry(text, undefined);
  const equals = typeof text === "string" ? text.indexOf("=") : -1;
  if (typeof text !== "string" || equals < 1) throw markAsFullReason(new Error(NOT_AN_ENTRY));
  return new Entry(text.slice(0, equals), text.slice(equals + 1));
}

function convert(occurrence: Occurrence, element: unknown): unknown {
  return occurrence.source === "argv"
    ? parseSlotValue(occurrence.flag.slot, element)
    : convertSupplied(occurrence, element);
}

/** Outside argv, an element may be a value already, and a switch also takes yes, no, on and off. */
function convertSupplied({ flag: { slot }, adapt }: Occurrence, element: unknown): unknown {
  const { converter, bits } = slot;
  const text = typeof element === "string" ? element : parsableText(converter, element, bits);
  try {
    return parseSlotValue(slot, adapt ? adapt(text) : text);
  } catch (error) {
    const [, on, off] = /^(?:(yes|on|true)|(no|off|false))$/i.exec(text) ?? [];
    if (!converter.isSwitch || !(on ?? off)) throw error;
    return parseSlotValue(slot, on ? "true" : "false");
  }
}
