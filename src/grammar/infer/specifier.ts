import type { Digit, IsGreater, Letter, TakeWhile, WithoutLeadingZeros } from "./characters";
import type { Fault, Read, Spread } from "./outcome";
import type { ReadEnding } from "./values";

/** A mutable holder for a value: what a pointer specifier gives. */
export interface Ref<Value> {
  value: Value;
}

/**
 * specifier = slice? count? pointer? type bits? constraint? default?
 * `Table` maps each code to its value types, by bit size and under `none`.
 */
export type ReadSpecifier<Text extends string, Table> = Text extends `[]${infer Rest}`
  ? ReadCount<TakeWhile<Rest, Digit>, Table>
  : Text extends `${Digit | ".." | `[${Digit | ".."}`}${string}`
    ? Fault<`a count goes after [], as in []3i, at '${Text}'`>
    : ReadElement<Text, Table>;

// count = n | n? ".." n?
type ReadCount<Split, Table> = Split extends [infer Min extends string, infer Rest extends string]
  ? Rest extends `..${infer Upper}`
    ? TakeWhile<Upper, Digit> extends [infer Max extends string, infer Element extends string]
      ? Sliced<ReadElement<Element, Table>, RangeOf<Numeral<Min>, WithoutLeadingZeros<Max>>, never>
      : never
    : Sliced<
        ReadElement<Rest, Table>,
        Min extends "" ? "fixed" : RangeOf<Numeral<Min>, Numeral<Min>>,
        Numeral<Min>
      >
  : never;

type Numeral<Digits extends string> = WithoutLeadingZeros<`0${Digits}`>;

type RangeOf<Min extends string, Max extends string> =
  true extends TooLarge<Min | Max>
    ? Fault<"a count is too large">
    : Max extends ""
      ? "open"
      : IsGreater<Min, Max> extends true
        ? Fault<`the range ${Min}..${Max} runs backwards`>
        : Max extends "0"
          ? Fault<"a count of 0 takes nothing">
          : Min extends Max
            ? "fixed"
            : "bounded";

type TooLarge<Count extends string> = Count extends unknown
  ? IsGreater<Count, "9007199254740991">
  : never;

type Sliced<Element, Kind, Length> = Kind extends Spread
  ? Element extends Read
    ? Element["spread"] extends "defaulted"
      ? Fault<"a slice has no default">
      : Read<Repeat<Element["value"], Length>, Element["rest"], Kind>
    : Element
  : Kind;

type TupleLength = `${0 | 1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9 | 10 | 11 | 12 | 13 | 14 | 15 | 16}`;

type Repeat<Value, Length> = [Length] extends [never]
  ? Value[]
  : Length extends TupleLength
    ? Tuple<Value, Length>
    : Value[];

type Tuple<Value, Length, Built extends unknown[] = []> = `${Built["length"]}` extends Length
  ? Built
  : Tuple<Value, Length, [...Built, Value]>;

// pointer = "*"
type ReadElement<Text extends string, Table> = Text extends `*${infer Rest}`
  ? ReadType<Rest, Table> extends infer Target
    ? Target extends Read
      ? Read<Ref<Target["value"]>, Target["rest"], Target["spread"]>
      : Target
    : never
  : ReadType<Text, Table>;

// type = the longest registered code
type ReadType<Text extends string, Table> =
  Longest<Matching<Text, keyof Table & string>> extends infer Code extends keyof Table & string
    ? [Code] extends [never]
      ? NoType<Text>
      : Text extends `${Code}${infer Rest}`
        ? ReadBits<Rest, Code, Table[Code]>
        : never
    : never;

type Matching<Text, Code extends string> = Code extends unknown
  ? Text extends `${Code}${string}`
    ? Code
    : never
  : never;

type Longest<Code extends string, All extends string = Code> = Code extends unknown
  ? [Extract<Exclude<All, Code>, `${Code}${string}`>] extends [never]
    ? Code
    : never
  : never;

type NoType<Text extends string> = Text extends `${Letter}${string}`
  ? Fault<`unknown type '${TakeWhile<Text, Letter>[0]}'`>
  : Text extends "" | ` ${string}`
    ? Fault<"a type code is missing">
    : Fault<`expected a type code at '${Text}'`>;

// bits = n
type ReadBits<Text extends string, Code extends string, Values> = Text extends `${Digit}${string}`
  ? TakeWhile<Text, Digit> extends [infer Digits extends string, infer Rest extends string]
    ? Numeral<Digits> extends `${infer Bits extends keyof Values & number}`
      ? ReadEnding<Values[Bits], Code, Rest>
      : Fault<`type '${Code}' has no bit size ${Digits}`>
    : never
  : ReadEnding<Values["none" & keyof Values], Code, Text>;
