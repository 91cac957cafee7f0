type CharactersOf<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found;

export type Digit = CharactersOf<"0123456789">;
export type Letter = CharactersOf<"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ">;
export type Space = " " | "\t" | "\r" | "\n";

/** Splits off the leading characters that belong to `Kind`. */
export type TakeWhile<
  Text extends string,
  Kind extends string,
  Taken extends string = "",
> = Text extends `${infer First extends Kind}${infer Rest}`
  ? TakeWhile<Rest, Kind, `${Taken}${First}`>
  : [Taken, Text];

export type TrimStart<Text extends string> = Text extends `${Space}${infer Rest}`
  ? TrimStart<Rest>
  : Text;

export type WithoutLeadingZeros<Digits extends string> = Digits extends `0${infer Rest}`
  ? Rest extends ""
    ? Digits
    : WithoutLeadingZeros<Rest>
  : Digits;

type DigitsAbove<Lower extends string> = "0123456789" extends `${string}${Lower}${infer Higher}`
  ? CharactersOf<Higher>
  : never;

/** Whether `Left` is the greater of two numbers written without leading zeros. */
export type IsGreater<
  Left extends string,
  Right extends string,
  Verdict extends boolean = never,
> = Left extends `${infer LeftDigit}${infer LeftRest}`
  ? Right extends `${infer RightDigit}${infer RightRest}`
    ? IsGreater<LeftRest, RightRest, FirstDifference<LeftDigit, RightDigit, Verdict>>
    : true
  : [Right, true] extends ["", Verdict]
    ? true
    : false;

type FirstDifference<Left extends string, Right extends string, Verdict> = [Verdict] extends [never]
  ? Left extends Right
    ? never
    : Left extends DigitsAbove<Right>
      ? true
      : false
  : Verdict;

/** The text up to the first `Stop`, or all of it. */
export type Before<
  Text extends string,
  Stop extends string,
> = Text extends `${infer Head}${Stop}${string}` ? Head : Text;
