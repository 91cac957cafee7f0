// Parses one specifier at compile time. A specifier declares one value of a command line. For
// example, `[]1..ui16(1..100)` is a list (`[]`) of one or more (`1..`) unsigned integers (the type
// code `ui`) of 16 bits, each from 1 to 100. Its value has the type `number[]`.
//
// Some comments below start with a grammar rule, such as `bits = n`. The type under the comment
// parses that rule. In the rules, `n` is a run of digits, `slice` is the `[]`, `count` is a list's
// length such as `1..`, and `?` marks an optional part. A `pointer` is the `*` in `*i`, which wraps
// the value in an object `{ value }`.
//
// The `arity` of a parsed specifier says how many arguments it takes. It is "fixed" for `i` and
// `[]3i`, "defaulted" for `i=5`, "bounded" for `[]1..3i`, and "unbounded" for `[]1..i`.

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
import type { ArityKind, ParsedSpecifier, ParseError } from "./outcome";

/** A mutable holder for a value, which stands in for a Go pointer. `*i` gives a `Ref<number>`. */
export interface Ref<Value> {
  value: Value;
}

/**
 * `specifier = (slice count?)? pointer? type bits? constraint? default?`
 *
 * Parses the specifier at the start of `Text` into a `ParsedSpecifier` or a `ParseError`. A
 * constraint is choices or bounds, such as `(a|b)` or `(1..9)`. `Table` maps each type code to its
 * value types: `{ i: { none: number; 64: bigint } }` says that `i` gives a number and `i64` a
 * bigint.
 */
export type ParseSpecifier<Text extends string, Table> = Text extends StartsWithLetter
  ? ParseType<Text, Table>
  : Text extends `[]${infer Rest}`
    ? ParseList<TakeWhile<Rest, Digit>, Table>
    : Text extends MisplacedCount
      ? ParseError<`a count goes after [], as in []3i, at '${Text}'`>
      : ParseElement<Text, Table>;

/** Matches a list's count written without `[]` in front: `3i`, `..i`, `[3]i` and `[..]i`. */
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

/**
 * Classifies the count `Min..Max` as fixed, bounded or unbounded, or gives a `ParseError` if it is
 * invalid. `Max` is `""` if there is no upper limit.
 */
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

/** Whether `Count` exceeds `Number.MAX_SAFE_INTEGER`. Each member of a union is tested. */
type IsUnsafeInteger<Count extends string> = Count extends unknown
  ? IsGreater<Count, "9007199254740991">
  : never;

/**
 * Turns a parsed element into a list. `Count` is the list's arity, such as `"bounded"`, or a
 * `ParseError`. An error in `Count` or `Element` is passed on. `Length` is the length of a
 * fixed-length list, and `never` for a variable-length one.
 */
type AsList<Element, Count, Length> = Count extends ArityKind
  ? Element extends ParsedSpecifier
    ? Element["arity"] extends "defaulted"
      ? ParseError<"a list cannot have a default after '='; for a flag, use the option default: [...]">
      : ParsedSpecifier<ListValue<Element["value"], Length>, Element["rest"], Count>
    : Element
  : Count;

/** The list lengths that give a tuple type. A longer tuple would be unreadable in an editor. */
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
 * Parses a type code and its bit size, and then any constraint and default, as in `ui16(1..9)=5`.
 *
 * The two `Before` types cut off the constraint and the default, so that `LookUpType` gets only
 * `ui16`. The compiler caches each lookup, so `ui16=80` and `ui16=443` then share one.
 */
type ParseType<Text extends string, Table> = ParseAfterType<
  Text,
  LookUpType<Before<Before<Text, "(">, "=">, Table>
>;

/**
 * A type, which is a type code and any bit size. For `ui16`, `Value` is `number`, `Code` is `"ui"`
 * and `Written` is `"ui16"`.
 */
interface SizedType<Value = unknown, Code = unknown, Written extends string = string> {
  value: Value;
  code: Code;
  written: Written;
}

/**
 * Continues with the text after the type. `Type` is what `LookUpType` gave: a `SizedType`, a
 * `ParseError` for an invalid bit size, or `null` if `Text` starts with no known type code.
 */
type ParseAfterType<Text extends string, Type> = Type extends SizedType
  ? Text extends `${Type["written"]}${infer Rest}`
    ? ParseSuffix<Type["value"], Type["code"], Rest>
    : never
  : Type extends null
    ? UnknownTypeError<Text>
    : Type;

/**
 * Finds the type code and the bit size at the start of `Text`. The longest code in `Table` wins, so
 * `by` (byte) is not read as `b` (boolean).
 */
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
 * Finds the value type for the bit size `Digits`, which is `""` if none is written. `Values` is the
 * entry of `Table` for this code, such as `{ none: number; 64: bigint }`.
 */
type LookUpBits<Digits extends string, Code extends string, Values> = Digits extends ""
  ? SizedType<Values["none" & keyof Values], Code, Code>
  : Numeral<Digits> extends `${infer Bits extends keyof Values & number}`
    ? SizedType<Values[Bits], Code, `${Code}${Digits}`>
    : ParseError<`type '${Code}' has no bit size ${Digits}`>;

/** The members of `Code` that `Text` starts with: `"b" | "by"` for the text `"by s"`. */
type Prefixes<Text, Code extends string> = Code extends unknown
  ? Text extends `${Code}${string}`
    ? Code
    : never
  : never;

/**
 * The longest member of `Code`, whose members are all prefixes of one text: `"by"` for
 * `"b" | "by"`. It is the member that no other starts with.
 */
type Longest<Code extends string, All extends string = Code> = Code extends unknown
  ? [Extract<Exclude<All, Code>, `${Code}${string}`>] extends [never]
    ? Code
    : never
  : never;

type UnknownTypeError<Text extends string> = Text extends StartsWithLetter
  ? ParseError<`unknown type '${TakeWhile<Text, Letter>[0]}'`>
  : Text extends "" | ` ${string}`
    ? ParseError<"a type code is missing">
    : ParseError<`expected a type code at '${Text}'; a format looks like 'name:s count?:i'`>;
