// This folder is the type-level parser: it reads a format string at compile time, so that
// `parse("i s")` returns `[number, string]` and an invalid format is a compile error. It follows the
// same grammar as the run-time parser in the folder above, and one table of formats tests both.
//
// This file loops over the specifiers of a format. `specifier.ts` parses one specifier, and
// `constraint.ts` parses its constraint and default. `Table` is always the registry's static
// table, which maps each type code to its value types.
//
// Two habits here are for the compiler's sake. The loops are tail calls, because TypeScript allows
// about 1,000 of those but only about 100 nested instantiations. Unions of patterns have names such
// as `StartsWithDigit`, because a union that is written inline is instantiated again at every use.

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
import type { Arity, ParsedSpecifier, ParseError } from "./outcome";
import type { ParseSpecifier } from "./specifier";

/**
 * The values of a format whose text the compiler does not know, such as one in a `string` variable.
 * To get exact types, write the format as a literal or declare it with `const`.
 */
export type LooseValues = unknown[] | Record<string, unknown>;

/** The values that a format gives: `[number, string]` for `"i s"`, and `never` for an invalid format. */
export type FormatValues<Format extends string, Table> =
  ParseFormat<Format, Table> extends ParsedFormat<infer Values> ? Values : never;

/**
 * `Format` if it is valid, and otherwise the error message. As the type of a parameter, it makes the
 * compiler report that `"int"` is not assignable to `"Invalid format: unknown type 'int'; write 'i'"`.
 */
export type ValidFormat<Format extends string, Table> =
  ErrorMessage<ParseFormat<Format, Table>> extends infer Message extends string
    ? [Message] extends [never]
      ? Format
      : `Invalid format: ${Message}`
    : never;

/** Whether both the text of the format and the codes of the registry are known to the compiler. */
export type IsParsable<Format extends string, Table> =
  HasKnownCodes<Table> extends true ? IsLiteral<Format> : false;

/** False for the table of a plain `Registry`, which may hold any code. */
type HasKnownCodes<Table> = unknown extends Table ? false : IsLiteral<keyof Table & string>;

/** The outcome for a valid format. */
interface ParsedFormat<Values> {
  values: Values;
}

/** Gives a `ParsedFormat`, or the first `ParseError`. A union of formats gives a union of outcomes. */
type ParseFormat<Format extends string, Table> = Format extends unknown
  ? IsParsable<Format, Table> extends true
    ? ParseTrimmed<TrimStart<Format>, Table>
    : ParsedFormat<LooseValues>
  : never;

type ParseTrimmed<Format extends string, Table> = Format extends ""
  ? ParseError<"the format is empty">
  : IsLabelled<Format> extends true
    ? ParseLabelled<Format, Table>
    : ParseUnlabelled<Format, Table>;

/** True for `port:i`. False for `s(a:b)` and `s=http://a`, where the colon is part of a value. */
type IsLabelled<Format extends string> = Format extends `${string}:${string}`
  ? Format extends HasConstraintOrDefault
    ? SplitLabel<Format> extends null
      ? false
      : true
    : true
  : false;

type HasConstraintOrDefault = `${string}(${string}` | `${string}=${string}`;

type ErrorMessage<Outcome> = Outcome extends ParseError<infer Message> ? Message : never;

type UnreachableError = ParseError<"a variable count after an unbounded one can never be filled">;

/**
 * In `[]..s []..i`, the first list takes every spare argument, so the second could never get one.
 * `Earlier` is the union of the arities so far.
 */
type IsUnreachable<Earlier, Next> = "unbounded" extends Earlier
  ? [Next] extends ["fixed"]
    ? false
    : true
  : false;

/**
 * `format = specifier+`
 *
 * Collects a tuple in `Values`. `Token` is the text from the last white space on, so that an error
 * in `int` names `int`, and not the `nt` that is left after the code `i`.
 */
type ParseUnlabelled<
  Text extends string,
  Table,
  Values extends unknown[] = [],
  Earlier extends Arity = "fixed",
  Token extends string = Text,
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
            Next["rest"] extends StartsWithSpace ? TrimStart<Next["rest"]> : Token
          >
      : WithAdvice<Token, Table, Token extends Text ? Next : Located<Next, Token>>
    : never;

/** Adds to an error's message the text in which it was found. */
type Located<Error, Text extends string> = ParseError<`${ErrorMessage<Error>} in '${Text}'`>;

/**
 * `label = name ":" | name "?:"`
 *
 * Collects an object in `Values`: `"host:s port?:i"` gives `{ host: string; port: number | undefined }`.
 */
type ParseLabelled<
  Text extends string,
  Table,
  Values = unknown,
  Earlier extends Arity = "fixed",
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

/** An optional label adds `undefined` to the value, unless there is a default as in `n?:i=1`. */
type LabelledValue<
  Specifier extends ParsedSpecifier,
  Absent,
> = Specifier["arity"] extends "defaulted" ? Specifier["value"] : Specifier["value"] | Absent;

/** A label that has been split off. */
interface Label<Name extends string, Absent, Body extends string> {
  name: Name;
  /** `undefined` for an optional label, and `never` for a required one. */
  absent: Absent;
  /** The text after the colon. */
  body: Body;
}

/** `"port?:i s"` gives `Label<"port", undefined, "i s">`. Text that starts with no label gives `null`. */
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
