// Operations on string literal types. The other files in this folder use them to parse strings such
// as "host:s port:ui16" at compile time.

/** `CharactersOf<"ab">` is `"a" | "b"`. */
export type CharactersOf<Text, Found = never> = Text extends `${infer First}${infer Rest}`
  ? CharactersOf<Rest, Found | First>
  : Found;

/** One decimal digit. */
export type Digit = CharactersOf<"0123456789">;

/** One ASCII letter. */
export type Letter = CharactersOf<"abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ">;

/** Matches text whose first character is a digit. */
export type StartsWithDigit = `0${string}` | `${1 | 2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${string}`;

/** Matches text whose first character is an ASCII letter. */
export type StartsWithLetter = `${Lowercase<Letter>}${string}` | `${Uppercase<Letter>}${string}`;

/** Matches text whose first character is white space. */
export type StartsWithSpace = ` ${string}` | `\t${string}` | `\r${string}` | `\n${string}`;

/** Matches the empty string, and text whose first character is white space. */
export type EmptyOrStartsWithSpace = "" | StartsWithSpace;

/** True for `"abc"`. False for `string`, and for a template such as `` `a${string}` ``. */
export type IsLiteral<Text extends string> = NoKeys extends Record<Text, 1> ? false : true;

/**
 * The type of an empty object. It is assignable to `Record<string, 1>`, which requires no property,
 * but not to `Record<"abc", 1>`. `IsLiteral` relies on that difference.
 */
type NoKeys = Record<never, never>;

/**
 * Splits off the leading characters that are in `Allowed`: `TakeWhile<"16s", Digit>` is
 * `["16", "s"]`.
 */
export type TakeWhile<
  Text extends string,
  Allowed extends string,
  Taken extends string = "",
> = Text extends `${infer First extends Allowed}${infer Rest}`
  ? TakeWhile<Rest, Allowed, `${Taken}${First}`>
  : [Taken, Text];

/** The text up to the first `Stop`, or all of it: `Before<"a=b", "=">` is `"a"`. */
export type Before<
  Text extends string,
  Stop extends string,
> = Text extends `${infer Head}${Stop}${string}` ? Head : Text;

/**
 * Removes leading white space: `TrimStart<"  i s">` is `"i s"`. In the pattern, `${string}` matches
 * exactly one character, because another placeholder follows it directly.
 */
export type TrimStart<Text extends string> = Text extends StartsWithSpace
  ? Text extends `${string}${infer Rest}`
    ? TrimStart<Rest>
    : never
  : Text;

/** `WithoutLeadingZeros<"007">` is `"7"`, and `WithoutLeadingZeros<"00">` is `"0"`. */
export type WithoutLeadingZeros<Digits extends string> = Digits extends `0${infer Rest}`
  ? Rest extends ""
    ? Digits
    : WithoutLeadingZeros<Rest>
  : Digits;

/**
 * Whether `Left` is the greater of two whole numbers written without leading zeros:
 * `IsGreater<"10", "9">` is `true`. The number with more digits is greater. For equal lengths, the
 * first pair of digits that differ decides. `Verdict` holds the result of comparing that pair, and
 * is `never` until such a pair is found.
 */
export type IsGreater<
  Left extends string,
  Right extends string,
  Verdict extends boolean = never,
> = Left extends `${infer LeftDigit}${infer LeftRest}`
  ? Right extends `${infer RightDigit}${infer RightRest}`
    ? IsGreater<LeftRest, RightRest, FirstDifference<LeftDigit, RightDigit, Verdict>>
    : true
  : Right extends ""
    ? true extends Verdict
      ? true
      : false
    : false;

/**
 * Gives `Verdict` if earlier digits have already decided it. Otherwise gives whether the digit
 * `Left` is greater than the digit `Right`, or `never` if they are equal.
 */
type FirstDifference<Left extends string, Right extends string, Verdict> = [Verdict] extends [never]
  ? Left extends Right
    ? never
    : Left extends DigitsAbove<Right>
      ? true
      : false
  : Verdict;

/** `DigitsAbove<"7">` is `"8" | "9"`. */
type DigitsAbove<Lower extends string> = "0123456789" extends `${string}${Lower}${infer Higher}`
  ? CharactersOf<Higher>
  : never;
