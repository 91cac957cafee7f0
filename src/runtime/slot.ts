import { arityOf, type Arity } from "../grammar/arity";
import type { FormatIssue, Specifier, Span } from "../grammar/ast";
import { byPosition } from "../grammar/check-pieces";
import { parseFormat } from "../grammar/parse-format";
import { converterFor, listedSizes, type Converter, type TypePlugin } from "../types/plugin";
import type { Registry } from "../types/registry";
import { constrain } from "./constraint";

/** What the runtime needs of a registry. */
export type TypeLookup = Pick<Registry, "codes" | "get">;

/** A specifier with its converter: all that binding needs, in one flat object. */
export interface Slot extends Arity {
  readonly label: string | undefined;
  readonly slice: boolean;
  readonly pointer: boolean;
  readonly converter: Converter;
  readonly bits: number | undefined;
  /** The text of the default. */
  readonly defaultText: string | undefined;
  readonly specifier: Specifier;
}

export interface CheckedFormat {
  readonly slots: readonly Slot[];
  readonly issues: readonly FormatIssue[];
}

/** Parses a format and checks it against a registry. Never throws. */
export function checkFormat(format: string, types: TypeLookup): CheckedFormat {
  const parsed = parseFormat(format, types.codes);
  const issues = [...parsed.issues];
  const slots: Slot[] = [];
  for (const specifier of parsed.specifiers) {
    const plugin = types.get(specifier.type.code);
    if (!plugin) continue;
    const bits = specifier.bits?.value;
    const { span } = specifier.bits ?? specifier.type;
    try {
      const converter = converterFor(plugin, bits);
      if (!converter) issues.push(bitsIssue(plugin, bits, span));
      else if (!specifier.constraint && !specifier.default)
        slots.push(slotOf(specifier, converter));
      else slots.push(slotOf(specifier, constrain(specifier, converter, issues)));
    } catch (cause) {
      issues.push({ ...bitsIssue(plugin, bits, span), cause });
    }
  }
  return { slots, issues: issues.sort(byPosition) };
}

export function slotOf(specifier: Specifier, converter: Converter): Slot {
  const { min, max, optional } = arityOf(specifier);
  return {
    min,
    max,
    optional,
    label: specifier.label?.name,
    slice: specifier.slice,
    pointer: specifier.pointer,
    converter,
    bits: specifier.bits?.value,
    defaultText: specifier.default?.word.text,
    specifier,
  };
}

function bitsIssue(plugin: TypePlugin, bits: number | undefined, span: Span): FormatIssue {
  const { code } = plugin;
  const sizes = listedSizes(plugin).map(String);
  const suggestions = [...sizes, ""].map((text) => ({ span, text }));
  const spellings = suggestions.map(({ text }) => code + text).join(", ");
  const unsized = sizes.length === 0 && typeof plugin.bits !== "function";
  const message = unsized
    ? `type "${code}" has no bit sizes; write ${code}, or []${bits}${code} for ${bits} of them`
    : `type "${code}" has no bit size ${bits}; write ${sizes.length > 0 ? "one of" : "another, or"} ${spellings}`;
  return { code: "invalid-bits", message, span, suggestions };
}
