import type { Flag } from "../command/compile/flag";
import type { Slot } from "../runtime/slot";
import { maskPassword } from "../text/visible-text";

/** A JSON Schema, or a part of one. */
export type Schema = Record<string, unknown>;

/** Matches the strings that a config file may give for a boolean flag. */
const BOOLEAN_TEXT =
  "^(?:[01tfTF]|[Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo]|[Oo][Nn]|[Oo][Ff][Ff])$";

// The reader passes the text of every scalar to the flag's type. So `"80"` is valid for a number, and
// `80` is valid for a string.
const BOOLEAN: Schema[] = [
  { type: "boolean" },
  { type: "string", pattern: BOOLEAN_TEXT },
  { type: "integer", minimum: 0, maximum: 1 },
];
const ANY_SCALAR: Schema[] = [{ type: "string" }, { type: "number" }, { type: "boolean" }];

/** The values of a key such as `no-color`. */
export const NEGATION: Schema = { anyOf: [...BOOLEAN, { type: "null" }] };

/**
 * Describes the values that a config file may give for a flag, with the flag's help and default.
 * For a secret flag, the default, the choices and the bounds are left out.
 */
export function flagSchema(flag: Flag): Schema {
  const { shape, options, negated } = flag;
  const occurrence = occurrenceSchemas(flag);
  const repeated =
    shape.effect === "repeat" ? [{ type: "array", items: { anyOf: occurrence } }] : [];
  const acceptsFalse = negated !== undefined || shape.effect === "count";
  const description = [
    options.help?.trim(),
    options.deprecated && `Deprecated: ${options.deprecated}`,
  ]
    .filter(Boolean)
    .join("\n");
  const defaultValue = options.secret ? undefined : defaultAsJson(flag);
  return {
    ...(description && { description }),
    ...(defaultValue !== undefined && { default: defaultValue }),
    anyOf: [
      ...repeated,
      ...occurrence,
      ...(acceptsFalse ? [{ const: false }] : []),
      { type: "null" },
    ],
  };
}

/** The alternative ways to write one occurrence of a flag: a scalar, a list or a table. */
function occurrenceSchemas(flag: Flag): Schema[] {
  const { slot, shape, options, bare, bareKey } = flag;
  const element =
    options.secret && !slot.converter.isSwitch && slot.converter.tsType !== "Json"
      ? ANY_SCALAR
      : scalarSchemas(slot);
  const withoutValue = bare ? [{ const: true }] : [];
  if (shape.produces === "value") return [...element, ...withoutValue];
  if (shape.produces === "record") {
    const member = { anyOf: [...element, ...(bareKey ? [{ const: true }, { type: "null" }] : [])] };
    const entry = bareKey ? ANY_SCALAR : [{ type: "string", pattern: "^$|=" }];
    return [
      { type: "object", additionalProperties: member },
      { type: "array", items: { anyOf: entry } },
      ...entry,
    ];
  }
  const lengthLimits = {
    ...(slot.min > 0 && !options.merge && { minItems: slot.min }),
    ...(slot.max < Infinity && { maxItems: slot.max }),
  };
  // One string can give the whole list, as in "a,b" with a separator, or "1 2" for `[]2i`.
  const isSplit = options.separator !== undefined || shape.minArguments > 1;
  return [
    { type: "array", items: { anyOf: element }, ...lengthLimits },
    ...element,
    ...(isSplit ? [{ type: "string" }] : []),
    ...withoutValue,
  ];
}

/** The alternative ways to write one value of a type. */
function scalarSchemas(slot: Slot): Schema[] {
  const { converter, specifier } = slot;
  if (converter.isSwitch) return BOOLEAN;
  if (converter.tsType === "Json") return [{}];
  if (converter.choices) {
    const unquoted = converter.choices.flatMap((text) =>
      toJsonLiteral(text) === text ? [] : toJsonLiteral(text),
    );
    return [{ enum: [...new Set([...converter.choices, ...unquoted])] }];
  }
  const type = jsonNumberType(slot);
  if (!type) return ANY_SCALAR;
  const bounds = specifier.constraint?.kind === "bounds" ? specifier.constraint : undefined;
  const [, low, high] =
    (type === "integer" && /^(-?\d+) to (\d+)/.exec(converter.range ?? "")) || [];
  const numberIn = (text: string | undefined): number =>
    text === undefined ? NaN : Number(converter.parse(text, slot.bits));
  const [minimum, maximum] = [
    bounds?.min ? numberIn(bounds.min.text) : Number(low),
    bounds?.max ? numberIn(bounds.max.text) : Number(high),
  ];
  const limits = {
    ...(Number.isFinite(minimum) && { minimum }),
    ...(Number.isFinite(maximum) && { maximum }),
  };
  return [
    { type, ...limits },
    {
      type: "string",
      pattern: type === "integer" ? "^[-+]?[0-9][0-9a-fA-FoOxX_]*$" : "^[-+]?[0-9.iInN]",
    },
  ];
}

function jsonNumberType({ specifier }: Slot): "integer" | "number" | undefined {
  const { code } = specifier.type;
  return code === "f" ? "number" : ["i", "ui", "by"].includes(code) ? "integer" : undefined;
}

/** Converts "80" to 80 and "true" to true. Text that would not convert back, such as "1.0", stays. */
function toJsonLiteral(text: string): string | number | boolean {
  if (text === "true" || text === "false") return text === "true";
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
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
