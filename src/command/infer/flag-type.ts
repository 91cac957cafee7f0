// Checks a flag's `type` string at compile time, and infers the type of the flag's value. For
// example, `"ui16=80"` is valid, gives a `number`, and has a default.
//
// A flag's type uses the same syntax as a command's `args`. A whole `args` string, such as
// `"host:s port:ui16=80"`, is called a format, and each item in it is a specifier. A flag's type
// must be exactly one specifier, with no label such as `port:`. `Table` maps each available type
// code, such as `s` or `ui`, to the TypeScript types of its values. A code may have several, since
// `i` gives a `number` and `i64` a `bigint`.

import type { StartsWithDigit, StartsWithSpace } from "../../grammar/infer/characters";
import type { FormatValues, IsKnownAtCompileTime, ValidFormat } from "../../grammar/infer/format";
import type { ArityKind, ParsedSpecifier } from "../../grammar/infer/outcome";
import type { ParseSpecifier } from "../../grammar/infer/specifier";

/** The `type` of a flag, in either form: `"i"` and `{ type: "i" }` both give `"i"`. */
export type TypeString<Flag> = Flag extends string ? Flag : Flag["type" & keyof Flag] & string;

/**
 * A fast path that parses a flag's type as a single specifier, which works for nearly every valid
 * type. Gives `null` on failure. The callers then use the slower parser for whole formats, which
 * also produces the error message.
 */
type ParseSingle<Type extends string, Table> = Type extends unknown
  ? IsKnownAtCompileTime<Type, Table> extends true
    ? WholeOrNull<ParseSpecifier<Type, Table>>
    : null
  : never;

type WholeOrNull<Outcome> = Outcome extends WholeSpecifier ? Outcome : null;

/** Matches a specifier that has no text after it. */
type WholeSpecifier = ParsedSpecifier<unknown, "">;

/**
 * The value that a type string parses to: `number` for `"ui16=80"`. It is `unknown` if the compiler
 * does not know the text, as when the type has widened to `string`.
 */
export type ParsedValue<Type extends string, Table> =
  ParseSingle<Type, Table> extends WholeSpecifier
    ? ParseSingle<Type, Table>["value"]
    : FormatValues<Type, Table> extends [infer Value]
      ? Value
      : unknown;

/**
 * Whether a type string includes a default, as `"i=5"` does. False for `"s(a=b)"`, a string whose
 * only allowed value is `a=b`.
 */
export type HasInlineDefault<Type extends string, Table> = Type extends `${string}=${string}`
  ? ParseSpecifier<Type, Table> extends SpecifierWith<"defaulted">
    ? true
    : false
  : false;

interface SpecifierWith<Count extends ArityKind> {
  arity: Count;
}

/**
 * `Type` if it is valid for a flag, and otherwise the error message. `""` gives the union of all
 * type codes, so that an editor offers them as completions between the quotes.
 */
export type ValidFlagType<Type extends string, Table> =
  ParseSingle<Type, Table> extends WholeSpecifier
    ? ParseSingle<Type, Table> extends EmptyList
      ? ValidAsFormat<Type, Table>
      : Type
    : ValidAsFormat<Type, Table>;

// Matches a list with no count, such as `"[]s"`. Such a list takes no arguments, so a flag cannot
// have it as its type.
type EmptyList = ParsedSpecifier<[]>;

type ValidAsFormat<Type extends string, Table> = Type extends ""
  ? keyof Table
  : [FormatValues<Type, Table>] extends [[unknown]]
    ? [FormatValues<Type, Table>, ValidFormat<Type, Table>] extends [[[]], Type]
      ? "Invalid format: a list needs a count; write a number or '..' after '[]', as in '[]..s'"
      : ValidFormat<Type, Table>
    : unknown[] extends FormatValues<Type, Table>
      ? Type
      : "Invalid format: a flag's type is one specifier, with no label";

/** The type codes of boolean flags, which take no value. The only built-in one is `"b"`. */
export type BooleanCodes<Table> = {
  [Code in keyof Table & string]: Table[Code] extends { isSwitch: true } ? Code : never;
}[keyof Table & string];

// Matches the type strings that have the type code `Code`. For the integer code "i", that includes
// "i8" (with a bit size) and "i=1" (with a default), but not "ip", which is another code.
export type WithCode<Code extends string> = `${Code}${AfterCode}`;

type AfterCode = "" | StartsWithDigit | StartsWithSpace | `(${string}` | `=${string}`;
