import type { Flag } from "../command/compile/flag";
import { maskPassword } from "../text/visible-text";
import {
  ANY_SCALAR,
  BOOLEAN,
  jsonNumberType,
  toJsonLiteral,
  valueSchemas,
  type Schema,
} from "./value-schema";

/** The values of a key such as `no-color`. */
export const NEGATION: Schema = { anyOf: [...BOOLEAN, { type: "null" }] };

/**
 * Describes the values that a config file may give for a flag, with the flag's help and default.
 * For a secret flag, the default, the choices and the bounds are left out. With `defaultHelp`, that
 * text replaces the default, which may be a value from the machine that generates the schema.
 */
export function flagSchema(flag: Flag): Schema {
  const { shape, options, negated } = flag;
  const occurrence = occurrenceSchemas(flag);
  const values = shape.effect === "repeat" ? repeatedSchemas(occurrence) : occurrence;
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

/** For a flag with `repeat`, a list is always a list of occurrences. Any other value is a single one. */
function repeatedSchemas(occurrence: readonly Schema[]): Schema[] {
  return [
    { type: "array", items: { anyOf: occurrence } },
    ...occurrence.filter(({ type }) => type !== "array"),
  ];
}

/** The alternative ways to write one occurrence of a flag: a scalar, a list or a table. */
function occurrenceSchemas(flag: Flag): Schema[] {
  const { slot, shape, options, bare } = flag;
  const hidesItsValues =
    options.secret && !slot.converter.isSwitch && slot.converter.tsType !== "Json";
  const element = hidesItsValues ? ANY_SCALAR : valueSchemas(slot);
  if (shape.produces === "record") return keyedSchemas(flag, element);
  const withoutValue = bare ? [{ const: true }] : [];
  return [...(shape.produces === "list" ? listSchemas(flag, element) : element), ...withoutValue];
}

/** A keyed flag takes a table, one `key=value` string, or a list of such strings. */
function keyedSchemas({ slot, bareKey }: Flag, element: readonly Schema[]): Schema[] {
  const keyAlone = bareKey && !slot.converter.isSwitch ? [{ const: true }, { type: "null" }] : [];
  const entry = bareKey ? ANY_SCALAR : [{ type: "string", pattern: "^$|=" }];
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

/** A list flag takes a list, a single element, or a string that it splits into elements. */
function listSchemas({ slot, shape, options }: Flag, element: readonly Schema[]): Schema[] {
  // With `merge`, other sources may supply the elements that this file lacks.
  const minItems = options.merge && shape.effect === "append" ? 0 : slot.min;
  const lengthLimits = {
    ...(minItems > 0 && { minItems }),
    ...(slot.max < Infinity && { maxItems: slot.max }),
  };
  // One string can give the whole list, as in "a,b" with a separator, or "1 2" for `[]2i`.
  const isSplit = options.separator !== undefined || shape.minArguments > 1;
  return [
    { type: "array", items: { anyOf: element }, ...lengthLimits },
    ...(minItems <= 1 ? element : []),
    ...(isSplit ? [{ type: "string" }] : []),
  ];
}

/** A flag's default as a config file would write it. A URL with a password is left out. */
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
