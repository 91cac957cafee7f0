import { arityOf, type Arity } from "../grammar/arity";
import type { FormatIssue, Specifier, Span } from "../grammar/ast";
import { byPosition } from "../grammar/check-pieces";
import { parseFormat } from "../grammar/parse-format";
import { converterFor, listedSizes, type Converter, type TypePlugin } from "../types/plugin";
import type { Registry } from "../types/registry";

/** What the runtime needs of a registry. */
export type Types = Pick<Registry, "codes" | "get">;

/** A specifier with its converter: all that binding needs, in one flat object. */
export interface Slot extends Arity {
  readonly label: string | undefined;
  readonly slice: boolean;
  readonly pointer: boolean;
  readonly converter: Converter;
  readonly bits: number | undefined;
  readonly specifier: Specifier;
}

export interface CheckedFormat {
  readonly slots: readonly Slot[];
  readonly issues: readonly FormatIssue[];
}

/** Parses a format and checks it against a registry. Never throws. */
export function checkFormat(format: string, types: Types): CheckedFormat {
  const parsed = parseFormat(format, types.codes);
  const issues = [...parsed.issues];
  const slots: Slot[] = [];
  for (const specifier of parsed.specifiers) {
    const { label, slice, pointer, type, bits: size } = specifier;
    const plugin = types.get(type.code);
    if (!plugin) continue;
    const bits = size?.value;
    const span = size?.span ?? type.span;
    try {
      const converter = converterFor(plugin, bits);
      if (converter) {
        const { min, max, optional } = arityOf(specifier);
        slots.push({
          min,
          max,
          optional,
          label: label?.name,
          slice,
          pointer,
          converter,
          bits,
          specifier,
        });
      } else {
        issues.push(bitsIssue(plugin, bits, span));
      }
    } catch (cause) {
      issues.push({ ...bitsIssue(plugin, bits, span), cause });
    }
  }
  return { slots, issues: issues.sort(byPosition) };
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
