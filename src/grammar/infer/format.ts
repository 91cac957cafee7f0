// This folder parses a format at compile time. A format is a string that declares positional
// arguments: "i s" is an integer and then a string. The types here make `parse("i s")` return
// `[number, string]`, and make an invalid format a compile error. They implement the same grammar
// as the run-time parser in the folder above, and the same test cases check both.
//
// Each item of a format is a specifier, such as `i` or `port:ui16`. In `port:ui16`, `port:` is a
// label, which names the value. `ui` is the type code, and 16 is the bit size. This file loops over
// the specifiers. `specifier.ts` parses one specifier, and `constraint.ts` parses the choices,
// bounds and default at its end.
//
// The type parameter `Table` describes the argument types that the program passes as the `types`
// option (its registry). `Table` has an entry for each type code, such as
// `i: { none: number; 64: bigint }`. The keys of an entry are bit sizes, and `none` stands for no
// bit size. So this entry says that `i` gives a number and `i64` a bigint.
//
// Conventions in this folder:
//
// - A comment that starts like `format = specifier+` quotes the grammar rule that the type parses.
// - Write a recursive type as a tail call. TypeScript allows about 1,000 tail calls, but only about
//   100 levels of other recursion.
// - Give a union of string patterns a name, such as `StartsWithSpace`, to save compile time. The
//   compiler instantiates an inline union again at every use.

import type { WithAdvice } from "./advice";
import type {
  CharactersOf,
  Digit,
  EmptyOrStartsWithSpace,
  IsLiteral,
  Letter,
  StartsWithLetter,
  StartsWithSpace,
  TrimStart,
} from "./characters";
import type { ArityKind, ParsedSpecifier, ParseError } from "./outcome";
import type { ParseSpecifier } from "./specifier";

/**
 * The values of a format whose text the compiler does not know, such as one in a `string` variable.
 * To get exact types, write the format as a literal or declare it with `const`.
 */
export type LooseValues = unknown[] | Record<string, unknown>;

/**
 * The type of the values that a format produces: `[number, string]` for `"i s"`, or `never` for an
 * invalid format.
 */
export type FormatValues<Format extends string, Table> =
  ParseFormat<Format, Table> extends ParsedFormat<infer Values> ? Values : never;

/**
 * `Format` if it is valid, and otherwise the error message. As the type of a parameter, it makes
 * the compiler report that `"int"` is not assignable to
 * `"Invalid format: unknown type 'int'; write 'i'"`.
 */
export type ValidFormat<Format extends string, Table> =
  ErrorMessage<ParseFormat<Format, Table>> extends infer Message extends string
    ? [Message] extends [never]
      ? Format
      : `Invalid format: ${Message}`
    : never;

/**
 * Whether the compiler knows both the text of the format and every type code in `Table`. The format
 * need not be valid.
 */
export type IsKnownAtCompileTime<Format extends string, Table> =
  HasKnownCodes<Table> extends true ? IsLiteral<Format> : false;

/** False if the registry is typed as a plain `Registry`, which does not say what codes it has. */
type HasKnownCodes<Table> = unknown extends Table ? false : IsLiteral<keyof Table & string>;

/** The result of parsing a valid format. `Values` is the type of the parsed arguments. */
interface ParsedFormat<Values> {
  values: Values;
}

/**
 * Gives a `ParsedFormat`, or the first `ParseError`. Each member of a union is parsed separately.
 */
type ParseFormat<Format extends string, Table> = Format extends unknown
  ? IsKnownAtCompileTime<Format, Table> extends true
    ? ParseTrimmed<TrimStart<Format>, Table>
    : ParsedFormat<LooseValues>
  : never;

type ParseTrimmed<Format extends string, Table> = Format extends ""
  ? ParseError<"the format is empty">
  : IsLabelled<Format> extends true
    ? ParseLabelled<Format, Table>
    : ParseUnlabelled<Format, Table>;

/**
 * Whether the format uses labels, as `port:i` does. False for `s(a:b)` and `s=http://a`, where the
 * colon is part of a choice or a default.
 */
type IsLabelled<Format extends string> = Format extends `${string}:${string}`
  ? Format extends HasConstraintOrDefault
    ? SplitLabel<Format> extends null
      ? false
      : true
    : true
  : false;

type HasConstraintOrDefault = `${string}(${string}` | `${string}=${string}`;

type ErrorMessage<Outcome> = Outcome extends ParseError<infer Message> ? Message : never;

/**
 * The error for a format such as `[]..s []..i`, whose second list can never get an argument because
 * the first list takes them all.
 */
type UnreachableError =
  ParseError<"a specifier can never be filled, because an earlier list takes all the extra arguments">;

/**
 * Whether the next specifier could never get an argument.
 *
 * A list with no upper limit, such as `[]..s` (any number of strings), leaves arguments only for
 * later specifiers that need a fixed number of them:
 *
 * - In `[]..s i`, the integer `i` gets the last argument.
 * - In `[]..s []..i`, the list of integers `[]..i` would always be empty.
 * - In `a:[]..s n?:i`, the optional integer `n` would always be absent.
 *
 * `Earlier` and `Next` say how many arguments the earlier specifiers and the next one take:
 * `"fixed"` for `i`, or `"unbounded"` for `[]..i`. If the next specifier is optional, as `n?:i` is,
 * `ParseLabelled` adds `undefined` to `Next`, so that it does not count as `"fixed"`.
 */
type IsUnreachable<Earlier, Next> = "unbounded" extends Earlier
  ? [Next] extends ["fixed"]
    ? false
    : true
  : false;

/**
 * `format = specifier+`
 *
 * Parses a format without labels, and collects the value types in the tuple `Values`. `Text` is the
 * unread text. `Earlier` says how many arguments the specifiers before `Text` take, as a union of
 * their `ArityKind`s.
 *
 * `TextToQuote` is for error messages. It runs from the start of the current word to the end of the
 * format. It differs from `Text` in the middle of a word, because type codes need no space between
 * them. For example, the invalid format `int s` is read as the type code `i`, and then fails at
 * `nt s`. At that point, `Text` is `nt s` and `TextToQuote` is `int s`.
 */
type ParseUnlabelled<
  Text extends string,
  Table,
  Values extends unknown[] = [],
  Earlier extends ArityKind = "fixed",
  TextToQuote extends string = Text,
> = Text extends ""
  ? ParsedFormat<Values>
  : ParseSpecifier<Text, Table> extends infer Next
    ? Next extends ParsedSpecifier
      ? IsUnreachable<Earlier, Next["arity"]> extends true
        ? UnreachableError
        : ParseUnlabelled<
            TrimStart<Next["rest"]>,
            Table,
            [...Values, Next["value"]],
            Earlier | Next["arity"],
            Next["rest"] extends StartsWithSpace ? TrimStart<Next["rest"]> : TextToQuote
          >
      : WithAdvice<TextToQuote, Table, TextToQuote extends Text ? Next : Located<Next, TextToQuote>>
    : never;

/** Appends `in '<Text>'` to an error's message, to show where in the format the error is. */
type Located<Error, Text extends string> = ParseError<`${ErrorMessage<Error>} in '${Text}'`>;

/**
 * `format = specifier+`
 *
 * Parses a format with labels, and collects the value types in the object `Values`. The format
 * `"host:s port?:i"` gives `{ host: string; port: number | undefined }`.
 */
type ParseLabelled<
  Text extends string,
  Table,
  Values = unknown,
  Earlier extends ArityKind = "fixed",
> = Text extends ""
  ? ParsedFormat<{ [Name in keyof Values]: Values[Name] }>
  : [SplitLabel<Text>] extends [Label<infer Name, infer Absent, infer Body>]
    ? Name extends keyof Values
      ? ParseError<`the label '${Name}' is used twice`>
      : ParseSpecifier<Body, Table> extends infer Next
        ? Next extends ParsedSpecifier
          ? IsUnreachable<Earlier, Next["arity"] | Absent> extends true
            ? UnreachableError
            : Next["rest"] extends EmptyOrStartsWithSpace
              ? ParseLabelled<
                  TrimStart<Next["rest"]>,
                  Table,
                  Values & Record<Name, LabelledValue<Next, Absent>>,
                  Earlier | Next["arity"]
                >
              : WithAdvice<
                  Body,
                  Table,
                  ParseError<`unknown type, or no space after the type, in '${Text}'`>
                >
          : WithAdvice<Body, Table, Located<Next, Text>>
        : never
    : ParseError<`expected a label, as in name:s, at '${Text}'`>;

/**
 * The type of a labelled value. The `?` in `n?:i` adds `undefined`, unless there is a default, as
 * in `n?:i=1`.
 */
type LabelledValue<
  Specifier extends ParsedSpecifier,
  Absent,
> = Specifier["arity"] extends "defaulted" ? Specifier["value"] : Specifier["value"] | Absent;

/** A label such as `port?:`, split from the text after it. */
interface Label<Name extends string, Absent, Body extends string> {
  name: Name;
  /**
   * An extra member for the value's type: `undefined` for an optional label, and otherwise `never`.
   */
  absent: Absent;
  /** The text after the colon. */
  body: Body;
}

/**
 * `label = name ":" | name "?:"`
 *
 * Splits a label from the text after it. `"port?:i s"` gives `Label<"port", undefined, "i s">`.
 * Text that does not start with a label gives `null`.
 */
type SplitLabel<Text extends string> = Text extends `${infer Head}:${infer Body}`
  ? Head extends `${infer Name}?`
    ? LabelIfValid<Name, undefined, Body>
    : LabelIfValid<Head, never, Body>
  : null;

type LabelIfValid<Name extends string, Absent, Body extends string> = Name extends StartsLikeLabel
  ? CharactersOf<Name> extends LabelCharacter
    ? Label<Name, Absent, Body>
    : null
  : null;

type StartsLikeLabel = StartsWithLetter | `_${string}`;
type LabelCharacter = Letter | Digit | "_" | "-";
