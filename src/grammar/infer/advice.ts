import type { FOREIGN_NAMES, IMPORT_ADVICE } from "../standard-codes";
import type { Before, Digit, Letter, TakeWhile } from "./characters";
import type { ParseError } from "./outcome";

type ForeignNames = typeof FOREIGN_NAMES;
type ImportAdvice = typeof IMPORT_ADVICE;

/**
 * Replaces the error `Fallback` with the run-time parser's advice, if the specifier at the start of
 * `Text` has a common mistake. `"fast|slow"` is told to write `s(fast|slow)`, and `"int32"` to write `i32`.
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

/** What stands where the first specifier's type should be: `"[]..int32(1..5) s"` gives `"int32"`. */
type TypePart<Text extends string> = Before<
  Before<Before<TakeWhile<Text, Digit | "[" | "]" | "." | "*">[1], " ">, "(">,
  "="
>;

/** Says which code to write for a name from another language, or where to import a code from. */
type UnknownTypeAdvice<Name extends string, Bits extends string, Table, Fallback> =
  IntendedType<Lowercase<Name>> extends infer Type extends string
    ? WithoutBits<Type> extends keyof Table
      ? ParseError<`unknown type '${Name}${Bits}'; write '${Bits extends "" ? Type : `${WithoutBits<Type>}${Bits}`}'`>
      : Name extends keyof ImportAdvice
        ? ParseError<`unknown type '${Name}${Bits}'; ${ImportAdvice[Name]}`>
        : Fallback
    : never;

/** `IntendedType<"double">` is `"f64"`. A name that is not in the list stays as it is. */
type IntendedType<Name> = Name extends keyof ForeignNames ? ForeignNames[Name] : Name;

/** `WithoutBits<"f64">` is `"f"`. */
type WithoutBits<Type extends string> = TakeWhile<Type, Letter>[0];
