// Builds the JSON Schema of the value that a config file may give for one flag. For example, a flag
// that takes a list of strings accepts `["a", "b"]`, or just `"a"`. Every flag also accepts `null`,
// which leaves it unset.
//
// A flag's `slot` is its parsed type, such as `ui16`, and value-schema.ts describes one value of
// that type. This file adds the lists and objects around such values. Most functions here return an
// array of schemas, which are the alternatives of an `anyOf`.

import type { Flag } from "../command/compile/flag";
import { maskPassword } from "../text/visible-text";
import {
  ANY_SCALAR_SCHEMAS,
  BOOLEAN_SCHEMAS,
  jsonNumberType,
  toJsonLiteral,
  valueSchemas,
  type Schema,
} from "./value-schema";

/** The schema for a config key that turns a flag off, as in `no-color: true`. */
export const NEGATION_SCHEMA: Schema = { anyOf: [...BOOLEAN_SCHEMAS, { type: "null" }] };

/**
 * Describes the values that a config file may give for a flag, with the flag's help and default.
 *
 * For a secret flag, the schema leaves out the default, the allowed choices and the numeric bounds.
 * The default is also left out if the flag has `defaultHelp`, a text such as "the number of CPUs"
 * that help shows in its place. Such a default may differ from one machine to the next.
 */
export function flagSchema(flag: Flag): Schema {
  const { shape, options, negated } = flag;
  const occurrence = occurrenceSchemas(flag);
  const values = shape.effect === "repeat" ? repeatedSchemas(occurrence) : occurrence;
  // A config may give `false` to a flag that has a negation such as `--no-color`, or to a counter
  // such as `-vvv`.
  const acceptsFalse = negated !== undefined || shape.effect === "count";
  const description = [
    options.help?.trim(),
    options.defaultHelp && `Default: ${options.defaultHelp}`,
    options.deprecated && `Deprecated: ${options.deprecated}`,
  ]
    .filter(Boolean)
    .join("\n");
  const defaultValue = options.secret || options.defaultHelp ? undefined : defaultAsJson(flag);
  return {
    ...(description && { description }),
    ...(defaultValue !== undefined && { default: defaultValue }),
    anyOf: [...values, ...(acceptsFalse ? [{ const: false }] : []), { type: "null" }],
  };
}

/**
 * A flag with `repeat: true` collects one value each time it is given. In a config file, an array
 * has one element for each of those times, and any other value gives the flag once. So if the
 * flag's own type is a list, the file has to use an array of arrays.
 */
function repeatedSchemas(occurrence: readonly Schema[]): Schema[] {
  return [
    { type: "array", items: { anyOf: occurrence } },
    ...occurrence.filter(({ type }) => type !== "array"),
  ];
}

/** The ways to write what the flag takes when it is given once: a scalar, an array or an object. */
function occurrenceSchemas(flag: Flag): Schema[] {
  const { slot, shape, options, bare } = flag;
  // The schema of a secret flag accepts any scalar, so that it reveals no choices or bounds. A
  // boolean type (marked `isSwitch`) and the type `json` keep their usual schemas, because those
  // schemas list no choices or bounds, and a `json` value need not be a scalar.
  const hidesItsValues =
    options.secret && !slot.converter.isSwitch && slot.converter.tsType !== "Json";
  const element = hidesItsValues ? ANY_SCALAR_SCHEMAS : valueSchemas(slot);
  if (shape.produces === "record") return keyedSchemas(flag, element);
  // The option `bare` lets users leave out the value, as in `--color`. A config writes that as
  // `true`.
  const withoutValue = bare ? [{ const: true }] : [];
  return [...(shape.produces === "list" ? listSchemas(flag, element) : element), ...withoutValue];
}

/**
 * A flag with `keyed: true` collects `key=value` entries into a record. A config file may write
 * `{ "a": 1 }`, `"a=1"` or `["a=1", "b=2"]`. `valueForKeyAlone` is the value that an entry gets if
 * it has no `=`. If the flag has such a value, the file may also write `"a"` or `{ "a": true }`.
 */
function keyedSchemas({ slot, valueForKeyAlone }: Flag, element: readonly Schema[]): Schema[] {
  const keyAlone =
    valueForKeyAlone && !slot.converter.isSwitch ? [{ const: true }, { type: "null" }] : [];
  const entry = valueForKeyAlone ? ANY_SCALAR_SCHEMAS : [{ type: "string", pattern: "^$|=" }];
  return [
    {
      type: "object",
      propertyNames: { pattern: "^[^=]+$" },
      additionalProperties: { anyOf: [...element, ...keyAlone] },
    },
    { type: "array", items: { anyOf: entry } },
    ...entry,
  ];
}

/**
 * The ways to write the value of a list flag: an array, a single element, or one string that is
 * split into elements. `element` has the schemas for one element.
 */
function listSchemas({ slot, shape, options }: Flag, element: readonly Schema[]): Schema[] {
  // With `merge: true`, the lists from the command line, the environment and the config are joined.
  // Only the joined list has to reach the minimum length, so the list in this file may be shorter.
  const minItems = options.merge && shape.effect === "append" ? 0 : slot.min;
  const lengthLimits = {
    ...(minItems > 0 && { minItems }),
    ...(slot.max < Infinity && { maxItems: slot.max }),
  };
  // One string can hold the whole list. That is "a,b" if the flag has the separator ",", or "1 2"
  // if its type is `[]2i`, a list of exactly two integers.
  const isSplit = options.separator !== undefined || shape.minArguments > 1;
  return [
    { type: "array", items: { anyOf: element }, ...lengthLimits },
    ...(minItems <= 1 ? element : []),
    ...(isSplit ? [{ type: "string" }] : []),
  ];
}

/**
 * Returns a flag's default as a config file would write it. Returns undefined if there is no
 * default, or if the default has a URL with a password, which must not be published.
 */
function defaultAsJson({ slot, shape, defaultValue }: Flag): unknown {
  const isLiteral = slot.converter.isSwitch === true || jsonNumberType(slot) !== undefined;
  const texts = defaultValue?.texts() ?? [];
  if (texts.some((text) => maskPassword(text) !== text)) return undefined;
  const values = texts.map((text) =>
    isLiteral && shape.produces !== "record" ? toJsonLiteral(text) : text,
  );
  const isList = shape.produces !== "value" || shape.effect === "repeat";
  return isList && values.length > 0 ? values : values[0];
}
