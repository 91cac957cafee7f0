// Turns the syntax tree of a format back into text. A format is a string such as
// "mode:s(fast|slow)=fast ids:[]1..4i" that declares positional arguments. Each of its two items is
// a specifier. `mode:` is a label, `=fast` is a default, and `1..4` is the count of a list. The
// part in parentheses is a constraint, which holds choices, or bounds such as `(1..10)`.
//
// The letters `s` (string) and `i` (integer) are type codes. Specifiers without labels need no
// space between them, so "i i" and "ii" both declare two integers.

import type { Constraint, Count, Specifier, Word } from "./ast";

/** A default needs quotes if it is empty, starts with a quote or has white space. */
const DEFAULT_NEEDS_QUOTES = /^$|^"|[ \t\r\n]/;

/**
 * A choice or a bound needs quotes if it is empty, starts with a quote, or has white space, `(`,
 * `)`, `|` or `..`.
 */
const CONSTRAINT_NEEDS_QUOTES = /^$|^"|[ \t\r\n()|]|\.\./;

/**
 * Prints specifiers as a format, which is the reverse of `parseFormat`. Specifiers are separated by
 * one space. Unlabelled ones that were written with no space, as in `"ii"`, stay joined.
 *
 * @example
 * ```ts
 * import { parseFormat, printFormat } from "argform/grammar";
 *
 * console.log(printFormat(parseFormat("host:s    port:ui16").specifiers)); // host:s port:ui16
 * ```
 */
export function printFormat(specifiers: readonly Specifier[]): string {
  return specifiers
    .map((specifier, index) => {
      const previous = specifiers[index - 1];
      const touching = !specifier.label && previous?.span.end === specifier.span.start;
      return (previous && !touching ? " " : "") + printSpecifier(specifier);
    })
    .join("");
}

/** Prints one specifier in the syntax of a format, such as `port:ui16=80`. */
export function printSpecifier(specifier: Specifier): string {
  const { label, slice, count, pointer, type, bits, constraint, default: defaultNode } = specifier;
  return [
    label && `${label.name}${label.optional ? "?" : ""}:`,
    slice ? "[]" : "",
    count && printCount(count),
    pointer ? "*" : "",
    type.code,
    bits?.value,
    constraint && `(${printConstraint(constraint)})`,
    defaultNode && `=${printWord(defaultNode.word, DEFAULT_NEEDS_QUOTES)}`,
  ].join("");
}

/** Prints the number of arguments that a list takes, such as `3`, `1..` or `..4`. */
export function printCount({ min, max, ranged }: Count): string {
  return ranged ? `${min || ""}..${max ?? ""}` : String(min);
}

/** Prints a constraint without its parentheses, such as `a|b` or `1..10`. */
export function printConstraint(constraint: Constraint): string {
  if (constraint.kind === "choices") {
    return constraint.choices.map((word) => printWord(word, CONSTRAINT_NEEDS_QUOTES)).join("|");
  }
  // A bound with a dot next to the `..` is quoted. Without quotes, `1...5` could mean either
  // "from 1. to 5" or "from 1 to .5".
  const { min, max } = constraint;
  const low = min?.text.endsWith(".") ? quoteWord(min) : printBound(min);
  const high = max?.text.startsWith(".") ? quoteWord(max) : printBound(max);
  return `${low}..${high}`;
}

function printBound(bound: Word | null): string {
  return bound ? printWord(bound, CONSTRAINT_NEEDS_QUOTES) : "";
}

function printWord(word: Word, needsQuotes: RegExp): string {
  return needsQuotes.test(word.text) ? quoteWord(word) : word.text;
}

function quoteWord({ text }: Word): string {
  return `"${text.replace(/["\\]/g, "\\$&")}"`;
}
