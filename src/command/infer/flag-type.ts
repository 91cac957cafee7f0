// What the compiler can tell from a flag's `type` string, such as `"ui16=80"`.

import type { StartsWithDigit, StartsWithSpace } from "../../grammar/infer/characters";
import type { FormatValues, IsParsable, ValidFormat } from "../../grammar/infer/format";
import type { Arity, ParsedSpecifier } from "../../grammar/infer/outcome";
import type { ParseSpecifier } from "../../grammar/infer/specifier";

/** The `type` of a flag, in either form: `"i"` and `{ type: "i" }` both give `"i"`. */
export type TypeString<Flag> = Flag extends string ? Flag : Flag["type" & keyof Flag] & string;

/**
 * Parses a flag's type. A valid one is nearly always a single specifier and nothing else, which
 * needs no loop over a format. For anything else this gives `null`, and the callers fall back on
 * the full parser, which also finds the error message.
 */
type ParseSingle<Type extends string, Table> = Type extends unknown
  ? IsParsable<Type, Table> extends true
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

/** True for `"i=5"`. False for `"s(a=b)"`, where the equals sign is part of a choice. */
export type HasInlineDefault<Type extends string, Table> = Type extends `${string}=${string}`
  ? ParseSpecifier<Type, Table> extends SpecifierWith<"defaulted">
    ? true
    : false
  : false;

interface SpecifierWith<Count extends Arity> {
  arity: Count;
}

/**
 * `Type` if it is valid for a flag, and otherwise the error message. An empty type gives the
 * registry's codes, so that an editor offers them between the quotes.
 */
export type ValidFlagType<Type extends string, Table> =
  ParseSingle<Type, Table> extends WholeSpecifier
    ? ParseSingle<Type, Table> extends EmptyList
      ? ValidAsFormat<Type, Table>
      : Type
    : ValidAsFormat<Type, Table>;

type EmptyList = ParsedSpecifier<[]>;

type ValidAsFormat<Type extends string, Table> = Type extends ""
  ? keyof Table
  : [FormatValues<Type, Table>] extends [[unknown]]
    ? [FormatValues<Type, Table>, ValidFormat<Type, Table>] extends [[[]], Type]
      ? "Invalid format: this list takes nothing; write a count or '..' after '[]'"
      : ValidFormat<Type, Table>
    : unknown[] extends FormatValues<Type, Table>
      ? Type
      : "Invalid format: a flag's type is one specifier, with no label";

/** The codes whose flags take no value. Among the built-in codes, that is `"b"`. */
export type BooleanCodes<Table> = {
  [Code in keyof Table & string]: Table[Code] extends { isSwitch: true } ? Code : never;
}[keyof Table & string];

/** Matches the type strings that have exactly this code: `"i"`, `"i8"` and `"i=1"`, but not `"ip"`. */
export type WithCode<Code extends string> = `${Code}${AfterCode}`;

type AfterCode = "" | StartsWithDigit | StartsWithSpace | `(${string}` | `=${string}`;
