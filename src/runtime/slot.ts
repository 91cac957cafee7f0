// Checks a format, and prepares each of its items for parsing arguments.
//
// A format is a string such as `host:s port:ui16=80`. Each item is a specifier. The specifier
// `port:ui16=80` has the label `port`, the type code `ui`, the bit size 16 and the default `80`.
// The type code selects a plugin, and the bit size selects one of the plugin's converters. A
// converter is the object that parses text into values of the type.

import { arityOf, type Arity } from "../grammar/arity";
import type { FormatIssue, Specifier, Span } from "../grammar/ast";
import { byPosition } from "../grammar/check-pieces";
import { parseFormat } from "../grammar/parse-format";
import { converterFor, listedSizes, type Converter, type TypePlugin } from "../types/plugin";
import type { Registry } from "../types/registry";
import { constrain } from "./constraint";

/** The part of a `Registry`, a set of types such as `builtins`, that looks up type codes. */
export type TypeLookup = Pick<Registry, "codes" | "get">;

/**
 * One specifier of a format, joined with the converter that parses its values. The fields that
 * parsing needs are copied from the specifier's syntax tree. The inherited fields `min`, `max` and
 * `optional` say how many arguments the slot takes.
 */
export interface Slot extends Arity {
  /** The value's name, such as `port` in `port:ui16`. */
  readonly label: string | undefined;
  /** Whether the value is a list, written `[]`. */
  readonly slice: boolean;
  /** Whether each value is wrapped as `{ value }`, written `*`. */
  readonly pointer: boolean;
  /** Parses one argument. It also enforces any choices or bounds, such as those of `i(1..10)`. */
  readonly converter: Converter;
  /** The bit size after the type code, such as the 16 of `ui16`. */
  readonly bits: number | undefined;
  /** The default as it is written in the format, not yet parsed. */
  readonly defaultText: string | undefined;
  /** The syntax tree that the slot was built from. */
  readonly specifier: Specifier;
}

/** The result of `checkFormat`. The slots are complete only if there are no issues. */
export interface CheckedFormat {
  readonly slots: readonly Slot[];
  readonly issues: readonly FormatIssue[];
}

/**
 * Parses a format, looks up its types, and checks its bit sizes, constraints and defaults. Errors
 * are returned as issues, and not thrown.
 */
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
      if (converter) {
        slots.push(createSlot(specifier, constrain(specifier, converter, issues)));
      } else {
        issues.push(bitsIssue(plugin, bits, span));
      }
    } catch (cause) {
      // A plugin may have a function that decides which bit sizes it allows. If that function
      // throws, the size is reported as invalid.
      issues.push({ ...bitsIssue(plugin, bits, span), cause });
    }
  }
  return { slots, issues: issues.sort(byPosition) };
}

/** Builds the slot for a specifier whose converter has already been chosen. */
export function createSlot(specifier: Specifier, converter: Converter): Slot {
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

/** Builds the issue for a bit size that the type does not have, and suggests the valid sizes. */
function bitsIssue(plugin: TypePlugin, bits: number | undefined, span: Span): FormatIssue {
  const { code } = plugin;
  const sizes = listedSizes(plugin).map(String);
  const suggestions = [...sizes, ""].map((text) => ({ span, text }));
  const validTypes = suggestions.map(({ text }) => code + text).join(", ");
  const hasNoSizes = sizes.length === 0 && typeof plugin.bits !== "function";
  const message = hasNoSizes
    ? `type "${code}" has no bit sizes; write ${code}, or []${bits}${code} for ${bits} of them`
    : `type "${code}" has no bit size ${bits}; write ${sizes.length > 0 ? "one of" : "another, or"} ${validTypes}`;
  return { code: "invalid-bits", message, span, suggestions };
}
