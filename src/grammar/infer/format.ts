import type { Digit, Letter, Space, TakeWhile, TrimStart } from "./characters";
import type { Advised } from "./advice";
import type { Fault, Read, Spread } from "./outcome";
import type { ReadSpecifier } from "./specifier";

/** What a format gives when its text is not known at compile time. */
export type LooseValues = unknown[] | Record<string, unknown>;

/** False for `string` and for templates with holes. */
type IsLiteral<Text extends string> = Record<never, never> extends Record<Text, 1> ? false : true;

type IsKnown<Table> = unknown extends Table ? false : IsLiteral<keyof Table & string>;

/** The twin of `parseFormat`: `{ values }` for a valid format, else the first `Fault`. */
type ReadFormat<Format extends string, Table> = Format extends unknown
  ? [IsLiteral<Format>, IsKnown<Table>] extends [true, true]
    ? IsLabelled<Format> extends true
      ? ReadLabelled<TrimStart<Format>, Table>
      : TrimStart<Format> extends ""
        ? Fault<"the format is empty">
        : ReadPositional<TrimStart<Format>, Table>
    : { values: LooseValues }
  : never;

/** A colon may also stand in a choice, a bound or a default. */
type IsLabelled<Format extends string> = Format extends `${string}:${string}`
  ? Format extends `${string}${"(" | "="}${string}`
    ? SplitLabel<TrimStart<Format>> extends null
      ? false
      : true
    : true
  : false;

/** The values that a format gives. */
export type FormatValues<Format extends string, Table> =
  ReadFormat<Format, Table> extends { values: infer Values } ? Values : never;

/** `Format` if it is valid. Otherwise the fault as text, which makes a readable compile error. */
export type ValidFormat<Format extends string, Table> =
  FaultIn<ReadFormat<Format, Table>> extends infer Message extends string
    ? [Message] extends [never]
      ? Format
      : `Invalid format: ${Message}`
    : never;

type FaultIn<Outcome> = Outcome extends Fault<infer Message> ? Message : never;

type Unreachable = Fault<"a variable count after an unbounded one can never be filled">;

type IsUnreachable<Seen, Next> = "open" extends Seen
  ? [Next] extends ["fixed"]
    ? false
    : true
  : false;

// format = specifier+
// `Word` is the text from the last white space on, so that `int` is named rather than `nt`.
type ReadPositional<
  Text extends string,
  Table,
  Values extends unknown[] = [],
  Seen extends Spread = "fixed",
  Word extends string = Text,
> = Text extends ""
  ? { values: Values }
  : ReadSpecifier<Text, Table> extends infer Next
    ? Next extends Read
      ? IsUnreachable<Seen, Next["spread"]> extends true
        ? Unreachable
        : ReadPositional<
            TrimStart<Next["rest"]>,
            Table,
            [...Values, Next["value"]],
            Seen | Next["spread"],
            Next["rest"] extends `${Space}${string}` ? TrimStart<Next["rest"]> : Word
          >
      : Advised<Word, Table, Word extends Text ? Next : Fault<`${FaultIn<Next>} in '${Word}'`>>
    : never;

// label = name ":" | name "?:"
type ReadLabelled<
  Text extends string,
  Table,
  Values = unknown,
  Seen extends Spread = "fixed",
> = Text extends ""
  ? { values: { [Label in keyof Values]: Values[Label] } }
  : [SplitLabel<Text>] extends [
        [infer Name extends string, infer Absent, infer Body extends string],
      ]
    ? Name extends keyof Values
      ? Fault<`the label '${Name}' is used twice`>
      : ReadSpecifier<Body, Table> extends infer Next
        ? Next extends Read
          ? IsUnreachable<Seen, Next["spread"] | Absent> extends true
            ? Unreachable
            : Next["rest"] extends "" | `${Space}${string}`
              ? ReadLabelled<
                  TrimStart<Next["rest"]>,
                  Table,
                  Values &
                    Record<
                      Name,
                      Next["value"] | (Next["spread"] extends "defaulted" ? never : Absent)
                    >,
                  Seen | Next["spread"]
                >
              : Advised<
                  Body,
                  Table,
                  Fault<`unknown type, or no space after the type, in '${Text}'`>
                >
          : Advised<Body, Table, Fault<`${FaultIn<Next>} in '${Text}'`>>
        : never
    : Fault<`expected a label, as in name:s, at '${Text}'`>;

/** `[name, undefined if it is optional, the text after the colon]`. */
type SplitLabel<Text extends string> = Text extends `${Letter | "_"}${string}`
  ? TakeWhile<Text, Letter | Digit | "_" | "-"> extends [infer Name, infer Rest]
    ? Rest extends `:${infer Body}`
      ? [Name, never, Body]
      : Rest extends `?:${infer Body}`
        ? [Name, undefined, Body]
        : null
    : never
  : null;
