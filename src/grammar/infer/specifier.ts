// Parses one specifier, such as `[]1..ui16(1..100)`. Each rule quotes its production of the grammar.

import type {
  Before,
  Digit,
  IsGreater,
  Letter,
  StartsWithDigit,
  StartsWithLetter,
  TakeWhile,
  WithoutLeadingZeros,
} from "./characters";
import type { ParseSuffix } from "./constraint";
import type { Arity, ParsedSpecifier, ParseError } from "./outcome";

/** A mutable holder for a value. A pointer specifier such as `*i` gives a `Ref<number>`. */
export interface Ref<Value> {
  value: Value;
}

/**
 * `specifier = slice? count? pointer? type bits? constraint? default?`
 *
 * Parses the specifier at the start of `Text`, and gives a `ParsedSpecifier` or a `ParseError`.
 * `Table` maps each type code to its value types: `{ i: { none: number; 64: bigint } }` says that
 * `i` gives a number and `i64` a bigint.
 */
export type ParseSpecifier<Text extends string, Table> = Text extends StartsWithLetter
  ? ParseType<Text, Table>
  : Text extends `[]${infer Rest}`
    ? ParseList<TakeWhile<Rest, Digit>, Table>
    : Text extends MisplacedCount
      ? ParseError<`a count goes after [], as in []3i, at '${Text}'`>
      : ParseElement<Text, Table>;

/** Matches `3i`, `..i`, `[3]i` and `[..]i`. */
type MisplacedCount = StartsWithDigit | `..${string}` | `[${Digit | ".."}${string}`;

/**
 * `count = n | n? ".." n?`
 *
 * Parses what follows `[]`, already split after its leading digits: `["1", "..3i"]` for `[]1..3i`.
 */
type ParseList<Split, Table> = Split extends [infer Min extends string, infer Rest extends string]
  ? Rest extends `..${infer Upper}`
    ? TakeWhile<Upper, Digit> extends [infer Max extends string, infer Element extends string]
      ? AsList<
          ParseElement<Element, Table>,
          RangeArity<Numeral<Min>, WithoutLeadingZeros<Max>>,
          never
        >
      : never
    : AsList<
        ParseElement<Rest, Table>,
        Min extends "" ? "fixed" : RangeArity<Numeral<Min>, Numeral<Min>>,
        Numeral<Min>
      >
  : never;

/** `Numeral<"08">` is `"8"`, and `Numeral<"">` is `"0"`. */
type Numeral<Digits extends string> = WithoutLeadingZeros<`0${Digits}`>;

/** The `Arity` of the count `Min..Max`, or a `ParseError`. `Max` is `""` if there is no upper limit. */
type RangeArity<Min extends string, Max extends string> =
  true extends IsUnsafeInteger<Min | Max>
    ? ParseError<"a count is too large">
    : Max extends ""
      ? "unbounded"
      : IsGreater<Min, Max> extends true
        ? ParseError<`the range ${Min}..${Max} runs backwards`>
        : Max extends "0"
          ? ParseError<"a count of 0 takes nothing">
          : Min extends Max
            ? "fixed"
            : "bounded";

/** Compares each member of the union `Count` with `Number.MAX_SAFE_INTEGER`. */
type IsUnsafeInteger<Count extends string> = Count extends unknown
  ? IsGreater<Count, "9007199254740991">
  : never;

/**
 * Turns a parsed element into a parsed list. An error in `Count` or in `Element` is passed on.
 * `Length` is the length of a fixed-length list, and `never` for a variable-length one.
 */
type AsList<Element, Count, Length> = Count extends Arity
  ? Element extends ParsedSpecifier
    ? Element["arity"] extends "defaulted"
      ? ParseError<"a slice has no default">
      : ParsedSpecifier<ListValue<Element["value"], Length>, Element["rest"], Count>
    : Element
  : Count;

/** The lengths that give a tuple. A longer tuple would be unreadable in a hover. */
type TupleLength = `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16}`;

/** `ListValue<number, "2">` is `[number, number]`. A large or unknown length gives `number[]`. */
type ListValue<Value, Length> = [Length] extends [never]
  ? Value[]
  : Length extends TupleLength
    ? Tuple<Value, Length>
    : Value[];

type Tuple<Value, Length, Built extends unknown[] = []> = `${Built["length"]}` extends Length
  ? Built
  : Tuple<Value, Length, [...Built, Value]>;

/**
 * `pointer = "*"`
 *
 * Parses a specifier with no list part, and wraps its value in a `Ref` if it starts with `*`.
 */
type ParseElement<Text extends string, Table> = Text extends `*${infer Rest}`
  ? AsPointer<ParseType<Rest, Table>>
  : ParseType<Text, Table>;

type AsPointer<Target> = Target extends ParsedSpecifier
  ? ParsedSpecifier<Ref<Target["value"]>, Target["rest"], Target["arity"]>
  : Target;

/**
 * Parses `type bits?` and then the suffix. The type is looked up without the constraint and the
 * default, so that the compiler can reuse its answer for `ui16=80` when it meets `ui16=443`.
 */
type ParseType<Text extends string, Table> = ParseAfterType<
  Text,
  LookUpType<Before<Before<Text, "(">, "=">, Table>
>;

/** A type code with its bit size. For `ui16`, `Value` is `number`, `Code` is `"ui"` and `Written` is `"ui16"`. */
interface SizedType<Value = unknown, Code = unknown, Written extends string = string> {
  value: Value;
  code: Code;
  written: Written;
}

/** `Type` is a `SizedType`, a `ParseError`, or `null` if `Text` starts with no registered code. */
type ParseAfterType<Text extends string, Type> = Type extends SizedType
  ? Text extends `${Type["written"]}${infer Rest}`
    ? ParseSuffix<Type["value"], Type["code"], Rest>
    : never
  : Type extends null
    ? UnknownTypeError<Text>
    : Type;

/** `type` is the longest registered code that `Text` starts with, so `by` is a byte and not `b`. */
type LookUpType<Text extends string, Table> =
  Longest<Prefixes<Text, keyof Table & string>> extends infer Code extends keyof Table & string
    ? [Code] extends [never]
      ? null
      : Text extends `${Code}${infer Rest}`
        ? LookUpBits<TakeWhile<Rest, Digit>[0], Code, Table[Code]>
        : never
    : never;

/**
 * `bits = n`
 *
 * `Digits` is `""` if there is no bit size. `Values` is the code's row of the table.
 */
type LookUpBits<Digits extends string, Code extends string, Values> = Digits extends ""
  ? SizedType<Values["none" & keyof Values], Code, Code>
  : Numeral<Digits> extends `${infer Bits extends keyof Values & number}`
    ? SizedType<Values[Bits], Code, `${Code}${Digits}`>
    : ParseError<`type '${Code}' has no bit size ${Digits}`>;

/** The members of `Code` that `Text` starts with: `"b" | "by"` for the text `"bys"`. */
type Prefixes<Text, Code extends string> = Code extends unknown
  ? Text extends `${Code}${string}`
    ? Code
    : never
  : never;

/** The member of `Code` that no other member starts with: `"by"` for `"b" | "by"`. */
type Longest<Code extends string, All extends string = Code> = Code extends unknown
  ? [Extract<Exclude<All, Code>, `${Code}${string}`>] extends [never]
    ? Code
    : never
  : never;

type UnknownTypeError<Text extends string> = Text extends StartsWithLetter
  ? ParseError<`unknown type '${TakeWhile<Text, Letter>[0]}'`>
  : Text extends "" | ` ${string}`
    ? ParseError<"a type code is missing">
    : ParseError<`expected a type code at '${Text}'`>;
