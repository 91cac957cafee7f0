// Parses, at compile time, the text after the name of an argument's type. In `s(a|b)=a`, the type
// code `s` (string) is followed by the constraint `(a|b)` and the default `=a`. A constraint holds
// either choices, as here, or bounds, as in `i(1..10)`. The grammar calls the text of one such
// value a `word`. A word is unquoted, or in double quotes with the escapes `\"` and `\\`.
//
// In the types below, `Code` is the type code, and `Value` is the TypeScript type of the parsed
// argument. The result is a `ParseError`, or a `ParsedSpecifier` that holds the final value type
// and the unread text.
//
// Most choices, bounds and defaults are checked only at run time, because only the `parse` function
// of the argument's type can tell whether a word such as `1h` is valid. The compiler checks that a
// default is one of the string choices, and that bounds written as plain digits are in the right
// order.
//
// A comment that starts like `default = "=" word` quotes the grammar rule that the type parses.

import type {
  Before,
  CharactersOf,
  Digit,
  EmptyOrStartsWithSpace,
  IsGreater,
  WithoutLeadingZeros,
} from "./characters";
import type { ParsedSpecifier, ParseError } from "./outcome";

/**
 * Parses an optional constraint and an optional default at the start of `Text`. For the code `s`,
 * the text `"(a|b)=a"` narrows `Value` from `string` to `"a" | "b"`.
 */
export type ParseSuffix<Value, Code, Text extends string> = Text extends `(${infer Inside}`
  ? ParseConstraint<Value, Code, Inside>
  : ParseDefault<Value, Text, string>;

type InvalidConstraint =
  ParseError<"a constraint is choices, as in (a|b), or bounds, as in (1..10)">;

/**
 * `constraint = "(" word ("|" word)* ")" | "(" word? ".." word? ")"`
 *
 * `Text` starts after the opening parenthesis.
 */
type ParseConstraint<Value, Code, Text extends string> = Text extends `..${infer Upper}`
  ? ParseUpperBound<Value, "", Upper>
  : SplitConstraintWord<Text> extends Split<infer Min, `..${infer Upper}`>
    ? ParseUpperBound<Value, Min, Upper>
    : ParseChoices<Value, Code, SplitConstraintWord<Text>, never>;

/**
 * Parses the upper bound of `(1..10)`. `Text` starts after the `..`. `Min` is the lower bound, or
 * `""` if there is none.
 */
type ParseUpperBound<Value, Min extends string, Text extends string> = Text extends `.${string}`
  ? InvalidConstraint
  : Text extends `)${infer Rest}`
    ? CheckBounds<Value, Min, "", Rest>
    : SplitConstraintWord<Text> extends Split<infer Max, `)${infer Rest}`>
      ? CheckBounds<Value, Min, Max, Rest>
      : InvalidConstraint;

/**
 * Rejects bounds on a type that has no order, as in `s(a..z)`, and backward bounds, as in
 * `i(10..9)`. If the bounds are valid, it parses the default in `Rest`.
 */
type CheckBounds<Value, Min extends string, Max extends string, Rest extends string> =
  MayBeOrdered<Value> extends false
    ? ParseError<"this type has no order, so it takes no bounds">
    : IsBackwards<Min, Max> extends true
      ? ParseError<`the bounds ${Min}..${Max} run backwards`>
      : ParseDefault<Value, Rest, string>;

type Ordered = number | bigint | Date;

/**
 * Whether values of this type might be comparable with bounds. True for `number`, and also for
 * `unknown`, which might be a number. False for `string`.
 */
type MayBeOrdered<Value> = [Extract<Value, Ordered> | Extract<Ordered, Value>] extends [never]
  ? false
  : true;

/**
 * Whether `Min` is greater than `Max`, as in `(10..9)`. Gives false if a bound is not plain digits,
 * such as `-1` or `1h`, because the compiler cannot compare those.
 */
type IsBackwards<Min extends string, Max extends string> =
  false extends IsDigits<Min | Max>
    ? false
    : IsGreater<WithoutLeadingZeros<Min>, WithoutLeadingZeros<Max>>;

type IsDigits<Text extends string> = Text extends ""
  ? false
  : CharactersOf<Text> extends Digit
    ? true
    : false;

/**
 * Parses the choices of `(a|b)` one by one. `Next` is the next choice with the text after it, and
 * `Found` is the union of the earlier choices.
 */
type ParseChoices<Value, Code, Next, Found extends string> = Next extends Split
  ? Next["rest"] extends `|${infer More}`
    ? ParseChoices<Value, Code, SplitConstraintWord<More>, Found | Next["word"]>
    : Next["rest"] extends `)${infer Rest}`
      ? NarrowToChoices<Value, Code, Found | Next["word"], Rest>
      : InvalidConstraint
  : InvalidConstraint;

/**
 * Gives `s(a|b)` the value type `"a" | "b"`. `i(1|2)` keeps the type `number`, because its choices
 * are not strings once they are parsed. Then parses the default in `Rest`.
 */
type NarrowToChoices<Value, Code, Choices, Rest extends string> =
  KeepsText<Value, Code, Choices> extends true
    ? ParseDefault<Choices, Rest, Choices>
    : ParseDefault<Value, Rest, string>;

/**
 * Whether parsing a choice returns its text unchanged, so that `(a|b)` can have the type
 * `"a" | "b"`.
 *
 * - True for the code `s`.
 * - True if `Value` is a union of string literals that includes every choice.
 * - Otherwise false. Even a `string` may be rewritten: the type `ip` normalizes addresses.
 */
type KeepsText<Value, Code, Choices> = Code extends "s"
  ? true
  : string extends Value
    ? false
    : [Choices] extends [Value]
      ? true
      : false;

type InvalidDefault = ParseError<`a default is one word directly after '=', and "" if it is empty`>;

/**
 * `default = "=" word`
 *
 * Parses a default if `Text` starts with one. The default must be assignable to `Allowed`, which is
 * the union of the choices, or `string` if there are no choices that the compiler can check.
 */
type ParseDefault<Value, Text extends string, Allowed> = Text extends `=${infer After}`
  ? CheckDefault<Value, SplitDefaultWord<After>, Allowed>
  : ParsedSpecifier<Value, Text, "fixed">;

type CheckDefault<Value, Default, Allowed> =
  Default extends Split<string, EmptyOrStartsWithSpace>
    ? Default["word"] extends Allowed
      ? ParsedSpecifier<Value, Default["rest"], "defaulted">
      : ParseError<`the default '${Default["word"]}' is not one of the choices`>
    : InvalidDefault;

/**
 * A word without its quotes, and the text after it. The `Split…` types below give this, or `null`
 * if their text does not start with a word.
 */
interface Split<Word extends string = string, Rest extends string = string> {
  word: Word;
  rest: Rest;
}

/** An unquoted default ends at white space: `"a|b i"` splits into `"a|b"` and `" i"`. */
type SplitDefaultWord<Text extends string> = Text extends NotJustAWord
  ? Text extends `"${infer Body}`
    ? SplitQuoted<Body>
    : SplitAfter<Text, UpToSpace<Text>>
  : Split<Text, "">;

/**
 * Matches text that is empty, starts with a quote or has white space. Any other text is one whole
 * word. That is the usual case, as in `port:ui16=80`, so the compiler can skip the splitting.
 */
type NotJustAWord = "" | `"${string}` | HasSpace;

/** An unquoted choice or bound also ends at punctuation: `"a|b)"` splits into `"a"` and `"|b)"`. */
type SplitConstraintWord<Text extends string> = Text extends `"${infer Body}`
  ? SplitQuoted<Body>
  : SplitAfter<Text, UpToRareStop<Before<Before<Text, "|">, ")">>>;

/**
 * Cuts an unquoted word at the first white space, `..` or `(`. Most words contain none of these, so
 * `HasRareStop` tests for all three at once, and the compiler can usually skip the cutting.
 */
type UpToRareStop<Text extends string> = Text extends HasRareStop
  ? UpToSpace<Before<Before<Text, "..">, "(">>
  : Text;

type UpToSpace<Text extends string> = Text extends HasSpace
  ? Before<Before<Before<Before<Text, " ">, "\t">, "\r">, "\n">
  : Text;

type HasSpace =
  `${string} ${string}` | `${string}\t${string}` | `${string}\r${string}` | `${string}\n${string}`;

type HasRareStop = HasSpace | `${string}..${string}` | `${string}(${string}`;

/** Splits `Text` after its prefix `Word`. An unquoted word cannot be empty. */
type SplitAfter<Text extends string, Word extends string> = Word extends ""
  ? null
  : Text extends `${Word}${infer Rest}`
    ? Split<Word, Rest>
    : null;

/** Reads up to the closing quote, and resolves escapes. `Text` starts after the opening quote. */
type SplitQuoted<Text extends string, Word extends string = ""> =
  Before<Before<Text, '"'>, "\\"> extends infer Plain extends string
    ? Text extends `${Plain}"${infer Rest}`
      ? Split<`${Word}${Plain}`, Rest>
      : Text extends `${Plain}\\${infer Escaped extends '"' | "\\"}${infer Rest}`
        ? SplitQuoted<Rest, `${Word}${Plain}${Escaped}`>
        : null
    : never;
