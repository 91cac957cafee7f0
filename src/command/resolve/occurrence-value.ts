import { valueOf } from "../../runtime/bind";
import type { Faults } from "../../runtime/issue";
import { asVerdict } from "../../runtime/verdict";
import { parsableText } from "../../types/text-of";
import type { Flag } from "../compile/flag";
import { offText, type Preset } from "../compile/presets";
import { ONE_WORD, splitWord } from "../compile/shape";
import type { Origin, Use } from "../scan/occurrence";
import type { Fault } from "./parse-error";

/** A member of the record that a config gives for a keyed flag. */
export class Entry {
  constructor(
    readonly key: string,
    readonly value: unknown,
  ) {}
}

export const NOT_AN_ENTRY = "not of the form key=value";

/** What one use gives. Only a count looks at the value so far. */
export function valueOfUse(use: Use, earlier: unknown, faults: Faults<Fault>): unknown {
  const isUsual = use.form === "words" && use.flag.shape === ONE_WORD;
  return isUsual ? read(use, use.words[0], 0, faults) : valueOfAny(use, earlier, faults);
}

function valueOfAny(use: Use, earlier: unknown, faults: Faults<Fault>): unknown {
  const { flag, form } = use;
  const { shape, negated, fallback } = flag;
  if (form === "broken") return undefined;
  if (typeof form === "object") return made(form, use, faults);
  if (form === "negated")
    return negated ? made(negated, use, faults) : read(use, offText(shape), 0, faults);
  if (form === "alone" && shape.least === 0) {
    const count =
      shape.effect === "count" &&
      Number((earlier === undefined ? fallback?.make() : earlier) ?? 0) + 1;
    return read(use, count === false ? "true" : String(count), 0, faults);
  }
  let value: unknown;
  if (form === "alone" && flag.bare) value = made(flag.bare, use, faults);
  else value = shape.gives === "value" ? read(use, use.words[0], 0, faults) : collect(use, faults);
  if (shape.effect !== "repeat") return value;
  checkLength(flag, value, use, faults);
  return [value];
}

/** Whether a value is no list, or one of a length that the flag's type allows. */
export function checkLength(
  flag: Flag,
  value: unknown,
  origin: Origin,
  faults: Faults<Fault>,
): boolean {
  const length = flag.shape.gives === "list" && Array.isArray(value) ? value.length : flag.slot.min;
  const fits = length >= flag.slot.min && length <= flag.slot.max;
  if (!fits) faults.add({ kind: "length", flag, origin, length });
  return fits;
}

/** The list or the record of one use. */
function collect(use: Use, faults: Faults<Fault>): unknown {
  const { flag, form, words } = use;
  const { gives } = flag.shape;
  const elements: unknown[] = [];
  words.forEach((word, order) => {
    const parts = form === "words" ? splitWord(flag.options, word) : [word];
    for (const part of parts) elements.push(read(use, part, order, faults));
  });
  if (gives === "list") return elements;
  return Object.fromEntries(
    elements.filter((entry): entry is [string, unknown] => Array.isArray(entry)),
  );
}

/** Only a volatile type can refuse a value that the author gave. */
export function made(
  preset: Preset,
  use: Origin & Pick<Use, "flag">,
  faults: Faults<Fault>,
): unknown {
  try {
    return preset.make();
  } catch (cause) {
    faults.add({
      kind: "value",
      flag: use.flag,
      origin: use,
      given: preset.texts().join(" "),
      cause,
    });
    return undefined;
  }
}

/** One element, from the word at `order`: for a keyed flag, `[key, value]`. */
function read(use: Use, element: unknown, order: number, faults: Faults<Fault>): unknown {
  try {
    return use.flag.shape.gives === "record" ? readEntry(use, element) : convert(use, element);
  } catch (cause) {
    faults.add(valueFault(use, element, order, cause));
    return undefined;
  }
}

function valueFault(use: Use, element: unknown, order: number, cause: unknown): Fault {
  const { flag, source, key, words, first, locations, isSecret, isAnswer } = use;
  const index = first === undefined || words.length === 0 ? use.index : first + order;
  const origin = {
    source,
    key,
    index,
    isSecret,
    isAnswer,
    location: locations?.[order] ?? use.location,
  };
  return {
    kind: "value",
    flag,
    origin,
    given: element instanceof Entry ? element.value : element,
    cause,
  };
}

function readEntry(use: Use, element: unknown): [string, unknown] {
  const { key, value } = element instanceof Entry ? element : entryIn(element, use.flag);
  const { bareKey, slot } = use.flag;
  const isAlone = value === undefined || (value === true && !slot.converter.isSwitch);
  return [key, bareKey && isAlone ? bareKey.make() : convert(use, value)];
}

function entryIn(text: unknown, { bareKey }: Flag): Entry {
  if (bareKey && typeof text === "string" && /^[^=]+$/.test(text))
    return new Entry(text, undefined);
  const equals = typeof text === "string" ? text.indexOf("=") : -1;
  if (typeof text !== "string" || equals < 1) throw asVerdict(new Error(NOT_AN_ENTRY));
  return new Entry(text.slice(0, equals), text.slice(equals + 1));
}

function convert(use: Use, element: unknown): unknown {
  return use.source === "argv" ? valueOf(use.flag.slot, element) : convertSupplied(use, element);
}

/** Outside argv, an element may be a value already, and a switch also takes yes, no, on and off. */
function convertSupplied({ flag: { slot }, adapt }: Use, element: unknown): unknown {
  const { converter, bits } = slot;
  const text = typeof element === "string" ? element : parsableText(converter, element, bits);
  try {
    return valueOf(slot, adapt ? adapt(text) : text);
  } catch (error) {
    const [, on, off] = /^(?:(yes|on|true)|(no|off|false))$/i.exec(text) ?? [];
    if (!converter.isSwitch || !(on ?? off)) throw error;
    return valueOf(slot, on ? "true" : "false");
  }
}
