// An author who misuses an option gets a message such as "a required flag cannot have a default".
// That message is called advice. The option tables have one row for each option, and a row's
// `rules` hold its advice. This file collects the advice from all the tables, both as values for
// run-time errors and as literal types for compile errors.

import { nearest } from "../../text/nearest";
import { quoteText } from "../../text/visible-text";
import { asDeclared } from "../../types/as-declared";
import { COMMON_OPTIONS, ROOT_OPTIONS, SUBCOMMAND_OPTIONS } from "./command-options";
import { FLAG_OPTIONS, SHORTHAND_OPTIONS } from "./flag-options";
import type { FOREIGN_OPTION_HINTS } from "./foreign-options";
import type { OptionRow } from "./option-table";

const TABLES = [
  FLAG_OPTIONS,
  SHORTHAND_OPTIONS,
  COMMON_OPTIONS,
  ROOT_OPTIONS,
  SUBCOMMAND_OPTIONS,
] as const;

/** The union of the rows of one or more tables. */
type RowsOf<Table> = Table extends unknown ? Table[keyof Table] : never;

/**
 * The `rules` of all rows, as one object type. `Row` is a union, and each member's `rules` is made
 * the parameter of a function. When TypeScript infers one parameter type for a union of functions,
 * it intersects them: `{ a: A } | { b: B }` becomes `{ a: A } & { b: B }`.
 */
type MergedRules<Row> = (
  Row extends { rules: infer Rules } ? (rules: Rules) => void : never
) extends (rules: infer Merged) => void
  ? Merged
  : never;

type AllRules = MergedRules<RowsOf<(typeof TABLES)[number]>>;

/**
 * The text of each rule as a literal type, by the rule's name. Compile errors quote these texts.
 */
export type Advice = { readonly [Name in keyof AllRules]: AllRules[Name]["advice"] };

/**
 * The hints for "foreign" options, which only other libraries have, as literal types for compile
 * errors. For example, argform's name for `description` is `help`, so the hint is "write help".
 */
export type ForeignOptionHints = typeof FOREIGN_OPTION_HINTS;

/** The text of every rule in the option tables, by the rule's name. */
export function allAdvice(): Advice {
  const rows = TABLES.flatMap((table) => Object.values<OptionRow<never>>(table));
  const rules = rows.flatMap((row) => Object.entries(row.rules ?? {}));
  return asDeclared(Object.fromEntries(rules.map(([name, { advice }]) => [name, advice])));
}

/** The text of one rule in the option tables. */
export function adviceFor(rule: keyof Advice): string {
  return allAdvice()[rule];
}

/** `; did you mean "port"?` to append to a message, or `""` if no candidate is close to `typed`. */
export function didYouMean(typed: string, candidates: Iterable<string>): string {
  const suggestion = nearest(typed, candidates);
  return suggestion === undefined ? "" : `; did you mean ${quoteText(suggestion)}?`;
}
