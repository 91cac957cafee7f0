import type { Before, Digit, IsGreater, Space, TakeWhile, WithoutLeadingZeros } from "./characters";
import type { Fault, Read } from "./outcome";

// The twin of `value-rules.ts`. Only a type can read a word, so what a word means is left to
// the run time, unless it is a string or plain digits.

/** What may follow a type: constraint? default? */
export type ReadEnding<Value, Code, Text extends string> = Text extends `(${infer Inside}`
  ? ReadConstraint<Value, Code, Inside>
  : ReadDefault<Value, Text, string>;

type BadConstraint = Fault<"a constraint is choices, as in (a|b), or bounds, as in (1..10)">;

// constraint = "(" word ("|" word)* ")" | "(" word? ".." word? ")"
type ReadConstraint<Value, Code, Text extends string> = Text extends `..${infer Upper}`
  ? ReadUpper<Value, "", Upper>
  : SplitWord<Text> extends [infer Min extends string, `..${infer Upper}`]
    ? ReadUpper<Value, Min, Upper>
    : ReadChoices<Value, Code, Text>;

type ReadUpper<Value, Min extends string, Text extends string> = Text extends `.${string}`
  ? BadConstraint
  : (Text extends `)${string}` ? ["", Text] : SplitWord<Text>) extends [
        infer Max extends string,
        `)${infer Rest}`,
      ]
    ? [Extract<Value, Ordered> | Extract<Ordered, Value>] extends [never]
      ? Fault<"this type has no order, so it takes no bounds">
      : IsBackwards<Min, Max> extends true
        ? Fault<`the bounds ${Min}..${Max} run backwards`>
        : ReadDefault<Value, Rest, string>
    : BadConstraint;

type Ordered = number | bigint | Date;

type IsBackwards<Min extends string, Max extends string> = [Min, Max] extends [
  `${Digit}${string}`,
  `${Digit}${string}`,
]
  ? TakeWhile<`${Min}${Max}`, Digit>[1] extends ""
    ? IsGreater<WithoutLeadingZeros<Min>, WithoutLeadingZeros<Max>>
    : false
  : false;

type ReadChoices<Value, Code, Text extends string, Found extends string = never> =
  SplitWord<Text> extends [infer Word extends string, infer Rest]
    ? Rest extends `|${infer More}`
      ? ReadChoices<Value, Code, More, Found | Word>
      : Rest extends `)${infer After}`
        ? IsVerbatim<Value, Code, Found | Word> extends true
          ? ReadDefault<Found | Word, After, Found | Word>
          : ReadDefault<Value, After, string>
        : BadConstraint
    : BadConstraint;

/** Whether the values are the words themselves. Another type may change them, as `ip` does. */
type IsVerbatim<Value, Code, Words> = Code extends "s"
  ? true
  : string extends Value
    ? false
    : [Words] extends [Value]
      ? true
      : false;

type BadDefault = Fault<`a default is one word directly after '=', and "" if it is empty`>;

// default = "=" word
type ReadDefault<Value, Text extends string, Allowed> = Text extends `=${infer After}`
  ? (After extends `"${infer Body}` ? SplitQuoted<Body> : Bare<After, UpToSpace<After>>) extends [
      infer Word extends string,
      infer Rest extends "" | `${Space}${string}`,
    ]
    ? Word extends Allowed
      ? Read<Value, Rest, "defaulted">
      : Fault<`the default '${Word}' is not one of the choices`>
    : BadDefault
  : Read<Value, Text, "fixed">;

type UpToSpace<Text extends string> = Before<Before<Before<Before<Text, " ">, "\t">, "\r">, "\n">;

/** `[word, the text after it]` for a word of a constraint, or null. */
type SplitWord<Text extends string> = Text extends `"${infer Body}`
  ? SplitQuoted<Body>
  : Bare<Text, UpToSpace<Before<Before<Before<Before<Text, ")">, "|">, "..">, "(">>>;

type Bare<Text extends string, Word extends string> = Word extends ""
  ? null
  : Text extends `${Word}${infer Rest}`
    ? [Word, Rest]
    : null;

type SplitQuoted<Text extends string, Word extends string = ""> =
  Before<Before<Text, '"'>, "\\"> extends infer Plain extends string
    ? Text extends `${Plain}"${infer Rest}`
      ? [`${Word}${Plain}`, Rest]
      : Text extends `${Plain}\\${infer Escaped extends '"' | "\\"}${infer Rest}`
        ? SplitQuoted<Rest, `${Word}${Plain}${Escaped}`>
        : null
    : never;
