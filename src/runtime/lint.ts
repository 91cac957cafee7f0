import type { FormatIssue } from "../grammar/ast";
import { byPosition } from "../grammar/check-pieces";
import { printSpecifier } from "../grammar/print-format";
import { flagTypeIssues } from "./flag-type";
import { checkFormat, type Slot, type TypeLookup } from "./slot";

export type FormatWarning = FormatIssue<"empty-slice" | "word-as-codes">;

/** Words that the built-in codes spell, less those that are likely formats: `is`, `if`, `sib`. */
const WORDS = new Set(
  `bib bibs crc crib cribs crisis css fib fibs fir firs ibis iris rfc rfcs rib ribs riff riffs
   rss sci scifi sic sir sirs src srcs ssr`.split(/\s+/),
);

export interface Findings {
  readonly errors: readonly FormatIssue[];
  /** What is valid but probably not meant. A format with errors has none. */
  readonly warnings: readonly FormatWarning[];
}

export function lintFormat(format: string, types: TypeLookup, isFlagType = false): Findings {
  const { slots, issues } = checkFormat(format, types);
  const errors = isFlagType && issues.length === 0 ? flagTypeIssues(slots) : issues;
  if (errors.length > 0) return { errors, warnings: [] };
  const warnings = [...slots.flatMap(emptySlice), ...wordsOf(slots).flatMap(wordAsCodes)];
  return { errors, warnings: warnings.sort(byPosition) };
}

function emptySlice({ specifier }: Slot): FormatWarning[] {
  if (!specifier.slice || specifier.count) return [];
  const { span } = specifier;
  const text = printSpecifier({ ...specifier, count: { min: 0, max: null, ranged: true, span } });
  const message = `this slice takes no arguments and is always empty; for any number write "${text}"`;
  return [{ code: "empty-slice", message, span, suggestions: [{ span, text }] }];
}

/** Runs of slots whose codes touch. */
function wordsOf(slots: readonly Slot[]): Slot[][] {
  const words: Slot[][] = [];
  for (const slot of slots) {
    const word = words.at(-1);
    const touching = word?.at(-1)?.specifier.type.span.end === slot.specifier.type.span.start;
    if (word && touching) word.push(slot);
    else words.push([slot]);
  }
  return words;
}

function wordAsCodes(slots: readonly Slot[]): FormatWarning[] {
  const types = slots.map(({ specifier }) => specifier.type);
  const [first, last] = [types[0], types.at(-1)];
  if (!first || !last || first === last) return [];
  const codes = types.map(({ code }) => code);
  const word = codes.join("");
  const plural = word === `${first.code}s` && (first.code.length > 2 || word === "ips");
  if (!plural && !WORDS.has(word)) return [];

  const span = { start: first.span.start, end: last.span.end };
  const names = slots.map(({ converter }) => converter.name).join(", ");
  const spaced = codes.join(" ");
  const message = `"${word}" looks like a word, but reads as ${names}; if that is meant, write "${spaced}"`;
  return [{ code: "word-as-codes", message, span, suggestions: [{ span, text: spaced }] }];
}
