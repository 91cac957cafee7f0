// Parses what may follow a type code: a constraint such as `(a|b)` or `(1..10)`, and a default
// such as `=5`. Only a type's own `parse` function knows what a value's text means, so most values
// are checked at run time. The compiler checks string choices, and bounds that are plain digits.
//
// In the grammar, a `word` is the text of one value: unquoted, or in double quotes with `\"` and `\\`.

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
 * Parses `constraint? default?` at the start of `Text`, for the type code `Code` whose values have
 * the type `Value`. For the code `s`, the text `"(a|b)=a"` narrows `string` to `"a" | "b"`.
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

/** Parses the rest of `(1..10)`. `Text` starts after the two points, and `Min` is `""` if absent. */
type ParseUpperBound<Value, Min extends string, Text extends string> = Text extends `.${string}`
  ? InvalidConstraint
  : Text extends `)${infer Rest}`
    ? CheckBounds<Value, Min, "", Rest>
    : SplitConstraintWord<Text> extends Split<infer Max, `)${infer Rest}`>
      ? CheckBounds<Value, Min, Max, Rest>
      : InvalidConstraint;

/** Rejects `s(a..z)` and `i(10..9)`, and otherwise goes on to the default in `Rest`. */
type CheckBounds<Value, Min extends string, Max extends string, Rest extends string> =
  MayBeOrdered<Value> extends false
    ? ParseError<"this type has no order, so it takes no bounds">
    : IsBackwards<Min, Max> extends true
      ? ParseError<`the bounds ${Min}..${Max} run backwards`>
      : ParseDefault<Value, Rest, string>;

type Ordered = number | bigint | Date;

/** True for `number`, and also for `unknown`, which might be a number. False for `string`. */
type MayBeOrdered<Value> = [Extract<Value, Ordered> | Extract<Ordered, Value>] extends [never]
  ? false
  : true;

/** True for `10` and `9`. Bounds that are not plain digits, such as `-1` or `1h`, give false. */
type IsBackwards<Min extends string, Max extends string> =
  false extends IsDigits<Min | Max>
    ? false
    : IsGreater<WithoutLeadingZeros<Min>, WithoutLeadingZeros<Max>>;

type IsDigits<Text extends string> = Text extends ""
  ? false
  : CharactersOf<Text> extends Digit
    ? true
    : false;

/** Parses the choices of `(a|b)` one by one. `Next` is the next choice and `Found` has the earlier ones. */
type ParseChoices<Value, Code, Next, Found extends string> = Next extends Split
  ? Next["rest"] extends `|${infer More}`
    ? ParseChoices<Value, Code, SplitConstraintWord<More>, Found | Next["word"]>
    : Next["rest"] extends `)${infer Rest}`
      ? NarrowToChoices<Value, Code, Found | Next["word"], Rest>
      : InvalidConstraint
  : InvalidConstraint;

/** Makes the choices the value's type where that is safe, and goes on to the default in `Rest`. */
type NarrowToChoices<Value, Code, Choices, Rest extends string> =
  KeepsText<Value, Code, Choices> extends true
    ? ParseDefault<Choices, Rest, Choices>
    : ParseDefault<Value, Rest, string>;

/**
 * Whether the parsed value is the very text of the choice. That holds for `s`, and for a type whose
 * values are string literals. Another string type may change the text, as `ip` does.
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
 * The default is optional. `Allowed` is the union of the choices, or `string` if there are none.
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

/** A word without its quotes, and the text after it. The types below give `null` if there is no word. */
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

/** Matches text that needs splitting. Most defaults end the format, and are the whole text. */
type NotJustAWord = "" | `"${string}` | HasSpace;

/** An unquoted choice or bound also ends at punctuation: `"a|b)"` splits into `"a"` and `"|b)"`. */
type SplitConstraintWord<Text extends string> = Text extends `"${infer Body}`
  ? SplitQuoted<Body>
  : SplitAfter<Text, UpToRareStop<Before<Before<Text, "|">, ")">>>;

/** Cuts at white space, `..` or `(`. The test in front spares most words these cuts. */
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
