// Finds mistakes in a format, which is a string such as `host:s port:ui16` that declares arguments.
//
// The letters that choose a type are its code: `s` is a string, `r` a character and `c` a complex
// number. Codes need no spaces between them, so a word such as "src" is a valid format by accident.
// A `Slot` is one value that the format declares, such as `port:ui16`. Its `specifier` is the
// syntax tree of that text.

import type { FormatIssue } from "../grammar/ast";
import { byPosition } from "../grammar/check-pieces";
import { printSpecifier } from "../grammar/print-format";
import { findFlagTypeIssues } from "./flag-type";
import { checkFormat, type Slot, type TypeLookup } from "./slot";

/**
 * Something in a format that is valid, but probably not what the author meant.
 *
 * `"empty-slice"` is the warning for a list that is always empty, such as `[]i`. ("Slice" is Go's
 * word for a list.) `"word-as-codes"` is the warning for codes that spell a word, such as `src`.
 */
export type FormatWarning = FormatIssue<"empty-slice" | "word-as-codes">;

/**
 * Words that happen to be valid formats. An author who writes `src` probably means a name, but gets
 * the three codes `s r c`. A word is not listed if authors probably do mean it as codes. For
 * example, "is" is a common way to write `i s`, an integer and a string.
 */
const ACCIDENTAL_WORDS = new Set(
  `bib bibs crc crib cribs crisis css fib fibs fir firs ibis iris rfc rfcs rib ribs riff riffs
   rss sci scifi sic sir sirs src srcs ssr`.split(/\s+/),
);

/** The result of `lintFormat`. */
export interface LintFindings {
  readonly errors: readonly FormatIssue[];
  /** Always empty if the format has errors. */
  readonly warnings: readonly FormatWarning[];
}

/**
 * Finds the errors and warnings in a format, without throwing. With `isFlagType`, the format must
 * also be usable as the type of a flag: a single value with no name, such as `ui16`.
 */
export function lintFormat(format: string, types: TypeLookup, isFlagType = false): LintFindings {
  const { slots, issues } = checkFormat(format, types);
  const errors = isFlagType && issues.length === 0 ? findFlagTypeIssues(slots) : issues;
  if (errors.length > 0) return { errors, warnings: [] };
  const warnings = [
    ...slots.flatMap(emptyListWarning),
    ...adjacentRuns(slots).flatMap(wordAsCodesWarning),
  ];
  return { errors, warnings: warnings.sort(byPosition) };
}

/**
 * Warns about a list with no count after its brackets, such as `[]i`. Such a list takes no
 * arguments. The author probably meant `[]..i`, which takes any number of integers.
 */
function emptyListWarning({ specifier }: Slot): FormatWarning[] {
  if (!specifier.slice || specifier.count) return [];
  const { span } = specifier;
  const text = printSpecifier({ ...specifier, count: { min: 0, max: null, ranged: true, span } });
  const message = `this list takes no arguments and is always empty; for any number write "${text}"`;
  return [{ code: "empty-slice", message, span, suggestions: [{ span, text }] }];
}

/**
 * Groups slots whose codes have nothing between them, and so may spell a word. The format `src i`
 * gives the groups `[s, r, c]` and `[i]`.
 */
function adjacentRuns(slots: readonly Slot[]): Slot[][] {
  const runs: Slot[][] = [];
  for (const slot of slots) {
    const run = runs.at(-1);
    const isAdjacent = run?.at(-1)?.specifier.type.span.end === slot.specifier.type.span.start;
    if (run && isAdjacent) run.push(slot);
    else runs.push([slot]);
  }
  return runs;
}

/**
 * Warns if adjacent codes spell a word such as `src`, or look like a plural. For example, `urls` is
 * not a list of URLs. It means `url s`, which is one URL and one string.
 */
function wordAsCodesWarning(slots: readonly Slot[]): FormatWarning[] {
  const types = slots.map(({ specifier }) => specifier.type);
  const [first, last] = [types[0], types.at(-1)];
  if (!first || !last || first === last) return [];
  const codes = types.map(({ code }) => code);
  const word = codes.join("");
  const plural = word === `${first.code}s` && (first.code.length > 2 || word === "ips");
  if (!plural && !ACCIDENTAL_WORDS.has(word)) return [];

  const span = { start: first.span.start, end: last.span.end };
  const names = slots.map(({ converter }) => converter.name).join(", ");
  const spaced = codes.join(" ");
  const message = `"${word}" looks like a word, but reads as ${names}; if that is meant, write "${spaced}"`;
  return [{ code: "word-as-codes", message, span, suggestions: [{ span, text: spaced }] }];
}
