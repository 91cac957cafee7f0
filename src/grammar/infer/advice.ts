// Improves the compile error for common mistakes in a format, which is a string such as "s []..i32"
// that declares positional arguments. Each item in it is a specifier, and `s` and `i` are type
// codes. The wording matches the errors that the same mistakes cause at run time.
//
// In the types below, the keys of `Table` are the type codes that the program can use. `Fallback`
// is the general error that the parser reports when there is no better advice.

import type { FOREIGN_NAMES, IMPORT_ADVICE } from "../standard-codes";
import type { Before, Digit, Letter, TakeWhile } from "./characters";
import type { ParseError } from "./outcome";

type ForeignNames = typeof FOREIGN_NAMES;
type ImportAdvice = typeof IMPORT_ADVICE;

/**
 * Gives a more helpful error than `Fallback` if `Text` starts with a common mistake, and otherwise
 * gives `Fallback`. For `"fast|slow"`, the error says to write `s(fast|slow)`. For `"int32"`, it
 * says to write `i32`.
 */
export type WithAdvice<Text extends string, Table, Fallback> =
  TypePart<Text> extends `${Letter}${string}`
    ? TypePart<Text> extends `${string}|${string}`
      ? ParseError<`choices go in parentheses after a type; write 's(${TypePart<Text>})'`>
      : TakeWhile<TypePart<Text>, Letter> extends [
            infer Name extends string,
            infer Rest extends string,
          ]
        ? Name extends keyof Table
          ? Fallback
          : UnknownTypeAdvice<Name, TakeWhile<Rest, Digit>[0], Table, Fallback>
        : never
    : Fallback;

/**
 * The text in the position of the first specifier's type: `"[]..int32(1..5) s"` gives `"int32"`.
 */
type TypePart<Text extends string> = Before<
  Before<Before<TakeWhile<Text, Digit | "[" | "]" | "." | "*">[1], " ">, "(">,
  "="
>;

/**
 * The error for the unknown type `Name`, whose bit size is `Bits`. It names the type to write for a
 * name from another language, such as `int`. For a type code that is not built in, such as `dur`,
 * it says what to import. Any other name gives `Fallback`.
 */
type UnknownTypeAdvice<Name extends string, Bits extends string, Table, Fallback> =
  IntendedType<Lowercase<Name>> extends infer Type extends string
    ? WithoutBits<Type> extends keyof Table
      ? ParseError<`unknown type '${Name}${Bits}'; write '${Bits extends "" ? Type : `${WithoutBits<Type>}${Bits}`}'`>
      : Name extends keyof ImportAdvice
        ? ParseError<`unknown type '${Name}${Bits}'; ${ImportAdvice[Name]}`>
        : Fallback
    : never;

/** The type for a name from another language: `"f64"` for `"double"`. Other names stay. */
type IntendedType<Name> = Name extends keyof ForeignNames ? ForeignNames[Name] : Name;

/** `WithoutBits<"f64">` is `"f"`. */
type WithoutBits<Type extends string> = TakeWhile<Type, Letter>[0];
