import type { Flag } from "../command/compile/flag";
import type { Slot } from "../runtime/slot";
import { maskPassword } from "../text/visible-text";

export type Schema = Record<string, unknown>;

const TRUTH =
  "^(?:[01tfTF]|[Tt][Rr][Uu][Ee]|[Ff][Aa][Ll][Ss][Ee]|[Yy][Ee][Ss]|[Nn][Oo]|[Oo][Nn]|[Oo][Ff][Ff])$";

/** A file gives a type the text of a scalar, so a number may stand in quotes, and a text without. */
const BOOLEAN: Schema[] = [
  { type: "boolean" },
  { type: "string", pattern: TRUTH },
  { type: "integer", minimum: 0, maximum: 1 },
];
const ANY_SCALAR: Schema[] = [{ type: "string" }, { type: "number" }, { type: "boolean" }];

export const NEGATION: Schema = { anyOf: [...BOOLEAN, { type: "null" }] };

/** Of a secret it tells neither the default nor the choices. */
export function flagSchema(flag: Flag): Schema {
  const { shape, options, negated } = flag;
  const use = useSchemas(flag);
  const whole =
    shape.effect === "repeat" ? [{ type: "array", items: { anyOf: use } }, ...use] : use;
  const description = [
    options.help?.trim(),
    options.deprecated && `Deprecated: ${options.deprecated}`,
  ]
    .filter(Boolean)
    .join("\n");
  const fallback = options.secret ? undefined : defaultOf(flag);
  return {
    ...(description && { description }),
    ...(fallback !== undefined && { default: fallback }),
    anyOf: [
      ...whole,
      ...((negated ?? shape.effect === "count") ? [{ const: false }] : []),
      { type: "null" },
    ],
  };
}

function useSchemas(flag: Flag): Schema[] {
  const { slot, shape, options, bare, bareKey } = flag;
  const one =
    options.secret && !slot.converter.isSwitch && slot.converter.tsType !== "Json"
      ? ANY_SCALAR
      : scalarSchemas(slot);
  const alone = bare ? [{ const: true }] : [];
  if (shape.produces === "value") return [...one, ...alone];
  if (shape.produces === "record") {
    const member = { anyOf: [...one, ...(bareKey ? [{ const: true }, { type: "null" }] : [])] };
    const entry = bareKey ? ANY_SCALAR : [{ type: "string", pattern: "^$|=" }];
    return [
      { type: "object", additionalProperties: member },
      { type: "array", items: { anyOf: entry } },
      ...entry,
    ];
  }
  const counts = {
    ...(slot.min > 0 && !options.merge && { minItems: slot.min }),
    ...(slot.max < Infinity && { maxItems: slot.max }),
  };
  const isSplit = options.separator !== undefined || shape.minArguments > 1;
  return [
    { type: "array", items: { anyOf: one }, ...counts },
    ...one,
    ...(isSplit ? [{ type: "string" }] : []),
    ...alone,
  ];
}

function scalarSchemas(slot: Slot): Schema[] {
  const { converter, specifier } = slot;
  if (converter.isSwitch) return BOOLEAN;
  if (converter.tsType === "Json") return [{}];
  if (converter.choices) {
    const unquoted = converter.choices.flatMap((text) =>
      literalOf(text) === text ? [] : literalOf(text),
    );
    return [{ enum: [...new Set([...converter.choices, ...unquoted])] }];
  }
  const type = numberTypeOf(slot);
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

function numberTypeOf({ specifier }: Slot): "integer" | "number" | undefined {
  const { code } = specifier.type;
  return code === "f" ? "number" : ["i", "ui", "by"].includes(code) ? "integer" : undefined;
}

/** The number or boolean that JSON writes as this text, or else the text. */
function literalOf(text: string): string | number | boolean {
  if (text === "true" || text === "false") return text === "true";
  return Number.isFinite(Number(text)) && String(Number(text)) === text ? Number(text) : text;
}

function defaultOf({ slot, shape, defaultValue }: Flag): unknown {
  const isLiteral = slot.converter.isSwitch === true || numberTypeOf(slot) !== undefined;
  const texts = defaultValue?.texts() ?? [];
  if (texts.some((text) => maskPassword(text) !== text)) return undefined;
  const values = texts.map((text) =>
    isLiteral && shape.produces !== "record" ? literalOf(text) : text,
  );
  return values.length > 0 && (shape.produces !== "value" || shape.effect === "repeat")
    ? values
    : values[0];
}
