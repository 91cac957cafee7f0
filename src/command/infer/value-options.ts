// Compile-time checks for the flag options that decide how a flag takes and stores its value. Each
// check gives an "expected type". For a valid option, that type accepts what the author wrote. For
// an invalid one, such as `count` in `{ type: "s", count: true }`, it is a string literal with the
// error message, which the compiler prints when it reports the mismatch. The same rules are
// enforced at run time, and test/command/advice.test.ts checks that the two agree.
//
// A check reports an error only when it is certain. Nothing is reported for a `type` that is typed
// as `string`, or for an option that is typed as `boolean` rather than `true`.
//
// `Type` is the flag's type string, such as `"s"` for a string or `"[]2s"` for a list of two
// strings. `Table` says which TypeScript type each type code gives, such as `string` for `s`. The
// comments mention these options:
//
// - `keyed` collects entries such as `-D a=1` in a record.
// - `repeat` collects one value for each time that the flag is typed.
// - `separator` splits one argument, such as `a,b`, into a list.
// - `takes` changes how the flag finds its value. `"any"` takes the next argument even if it looks
//   like a flag, `"attached"` allows only `--flag=value`, `"boolean"` takes a following `true` or
//   `false`, and `"many"` takes every argument up to the next flag.

import type { Digit, TrimStart } from "../../grammar/infer/characters";
import type { Builtins } from "../../types/builtins";
import type { Advice } from "../options/advice";
import type { EmptyOptionMessage, Option, Shorthand } from "./definition-parts";
import type {
  BooleanCodes,
  HasInlineDefault,
  ParsedValue,
  TypeString,
  WithCode,
} from "./flag-type";
import type { BareValue } from "./flag-values";

/** The options that `ValueOptions` checks. */
export type ValueOption = keyof ValueOptions<unknown, unknown, string, unknown>;

/**
 * A table of checks, with one member for each option. To check `count: true`, pass `true` as
 * `Value` and read the member `count`, which is the option's expected type. This is an interface so
 * that the compiler evaluates only the member that is read.
 */
export interface ValueOptions<Flag, Value, Type extends string, Table> {
  default: [Value] extends [Defined]
    ? Flag extends { required: true }
      ? Advice["requiredDefault"]
      : HasInlineDefault<Type, Table> extends true
        ? Advice["twoDefaults"]
        : FullValue<Flag, Table> | null
    : FullValue<Flag, Table> | null | undefined;
  negated: FullValue<Flag, Table> | false | null | undefined;
  bare: AdviceIf<
    IsBooleanFlag<Flag, Type, Table>,
    Advice["booleanBare"],
    Value,
    OneValue<Flag, Table> | true | undefined
  >;
  required: AdviceIf<HasInlineDefault<Type, Table>, Advice["requiredDefault"], Value>;
  separator: Value extends ""
    ? Advice["separator"]
    : MayBeOn<Flag, "keyed"> extends true
      ? [Flag, Value] extends [{ keyed: true }, `${string}=${string}`]
        ? Advice["keyedSeparator"]
        : Value
      : AdviceIf<CannotMatch<Type, List>, Advice["separator"], Value>;
  count: Flag extends { count: true } & ConflictsWithCount
    ? Advice["countAlone"]
    : AdviceIf<CannotMatch<Type, Integer>, Advice["countType"], Value>;
  keyed: AdviceIf<
    Matches<Type, List>,
    Advice["keyedList"],
    Value,
    AdviceIf<HasInlineDefault<Type, Table>, Advice["keyedDefault"], Value>
  >;
  merge: MayBeOn<Flag, "keyed" | "repeat"> extends true
    ? Value
    : AdviceIf<CannotMatch<Type, VariableList>, Advice["merge"], Value>;
  repeat: AdviceIf<
    IsBooleanFlag<Flag, Type, Table>,
    Advice["booleanRepeat"],
    Value,
    AdviceIf<
      CollectsAlready<Flag, Type>,
      Advice["repeatCollects"],
      Value,
      AdviceIf<HasInlineDefault<Type, Table>, Advice["repeatDefault"], Value>
    >
  >;
  takes: Value extends "boolean"
    ? AdviceIf<CannotBeBooleanFlag<Flag, Type>, Advice["takesBoolean"], Value>
    : AdviceIf<
        IsBooleanFlag<Flag, Type, Table>,
        Advice["booleanTakes"],
        Value,
        ExpectedTakes<Flag, Value, Type>
      >;
  complete: AdviceIf<TakesNoArgument<Flag, Type, Table>, Advice["completeWithoutValue"], Value>;
  placeholder: Value extends ""
    ? EmptyOptionMessage<"placeholder">
    : AdviceIf<TakesNoArgument<Flag, Type, Table>, Advice["placeholderWithoutValue"], Value>;
}

// The expected type of an option that is not allowed on every flag. For example, `count` is not
// allowed on a string flag. `Conflict` is true if the option is not allowed on this flag, and the
// result is then the error text `Message`. Otherwise the result is `Otherwise`.
//
// `Value` is what the author wrote for the option. If it may be `undefined` or `false`, the option
// may be off, so no error is reported.
type AdviceIf<Conflict, Message, Value, Otherwise = Value> = Conflict extends true
  ? undefined extends Value
    ? Otherwise
    : false extends Value
      ? Otherwise
      : Message
  : Otherwise;

/** The expected type of `takes`, for a flag that is not a boolean. */
type ExpectedTakes<Flag, Value, Type extends string> = Flag extends { takes: "many" }
  ? AdviceIf<CannotMatch<Type, VariableList>, Advice["takesMany"], Value>
  : Flag extends { takes: "any"; bare: Defined }
    ? MayBeOn<Flag, "keyed"> extends true
      ? Value
      : Advice["takesAny"]
    : Flag extends { takes: "attached" }
      ? AdviceIf<TakesSeveralArguments<Flag, Type>, Advice["takesAttached"], Value>
      : Value;

type Defined = NonNullable<unknown> | null;

type ConflictsWithCount =
  { takes: string } | { bare: Defined } | { keyed: true } | { repeat: true } | { required: true };

/** Matches any list type, such as `[]..s` or `[]2s`. */
type List = `[]${string}`;

/** Matches a list type whose length is a range, such as `[]..s` or `[]1..3s`. */
type VariableList = `[]..${string}` | `[]${number}..${string}`;

/** Matches a list type with at least two elements, such as `[]2s`, `[]10s` or `[]2..s`. */
type ListOfSeveral = `[]${2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${string}` | `[]1${Digit}${string}`;

type Integer = WithCode<"i" | "ui"> | WithCode<"by">;

// Matches the type strings that are certainly not booleans: lists, and every built-in type except
// the boolean type "b". A custom type is not matched, because it may be a boolean.
type NotBoolean = List | `${"" | "*"}${WithCode<Exclude<keyof Builtins, "b">>}`;

/** True if every type in the union `Type` matches `Pattern`. */
type Matches<Type, Pattern> = [Type] extends [Pattern] ? true : false;

/** True if `Type` certainly does not match `Pattern`. False for `string`, which might. */
type CannotMatch<Type extends string, Pattern> = [Extract<Type, Pattern>] extends [never]
  ? [Extract<Pattern, Type>] extends [never]
    ? true
    : false
  : false;

/** Whether the option `Key` may be `true`. If `Key` is a union, one such option is enough. */
type MayBeOn<Flag, Key> = true extends Option<Flag, Key> ? true : false;

/**
 * True for a flag with a boolean type, such as `"b"` or `"b=true"`. With `keyed`, such a flag takes
 * a `key=value` argument, so it does not count as a boolean flag.
 */
type IsBooleanFlag<Flag, Type, Table> =
  MayBeOn<Flag, "keyed"> extends true ? false : Matches<Type, BooleanType<Table>>;

type BooleanType<Table> = `${"" | "*"}${WithCode<BooleanCodes<Table>>}`;

type CannotBeBooleanFlag<Flag, Type> = Flag extends { keyed: true }
  ? true
  : Matches<Type, NotBoolean>;

type TakesNoArgument<Flag, Type, Table> = Flag extends { count: true }
  ? true
  : IsBooleanFlag<Flag, Type, Table>;

/**
 * True for a fixed-length list such as `[]2s`, unless a separator puts the elements in one
 * argument.
 */
type TakesSeveralArguments<Flag, Type extends string> = [Option<Flag, "separator">] extends [
  undefined,
]
  ? CannotMatch<Type, VariableList> extends true
    ? Matches<Type, ListOfSeveral>
    : false
  : false;

/**
 * Whether the flag may take exactly one value. Only such a flag can have the special name `-<n>`,
 * which lets users type just a number, as in `head -5`. The result is false for:
 *
 * - A boolean flag, or a counter such as `-vvv`.
 * - A list of several arguments, such as `[]2s`.
 * - A `keyed` flag, which needs `key=value`.
 * - A shorthand, which only sets other flags and has no value of its own.
 */
export type TakesOneArgument<
  Flag,
  Table,
  Type extends string = TrimStart<TypeString<Flag>>,
> = Flag extends Shorthand | { keyed: true }
  ? false
  : true extends TakesNoArgument<Flag, Type, Table> | TakesSeveralArguments<Flag, Type>
    ? false
    : true;

/**
 * Whether `repeat` is redundant, because the flag already collects its values when it is typed
 * several times. A `keyed` flag does that, and so does a variable-length list such as `[]..s`.
 *
 * The result is false for a list with `takes: "many"` or a `separator`. One occurrence of such a
 * flag can give several elements, and `repeat` keeps the occurrences apart: `--x a,b --x c` gives
 * `[["a", "b"], ["c"]]`.
 */
type CollectsAlready<Flag, Type> = Flag extends { keyed: true }
  ? true
  : Flag extends { takes: "many" } | { separator: string }
    ? false
    : Matches<Type, VariableList>;

/**
 * The type of a flag's whole value where an author writes one, as in `default`. It is a record for
 * `keyed`, a list for `repeat`, and otherwise one value of the flag's type.
 */
export type FullValue<Flag, Table> = Flag extends { keyed: true }
  ? Readonly<Record<string, OneValue<Flag, Table> | BareValue<Flag>>>
  : Flag extends { repeat: true }
    ? readonly (OneValue<Flag, Table> | BareValue<Flag>)[]
    : OneValue<Flag, Table>;

/**
 * One value of the flag's type, ignoring `keyed` and `repeat`. A list is made read-only, because
 * array literals in a definition are inferred as read-only.
 */
type OneValue<Flag, Table, Value = ParsedValue<TypeString<Flag>, Table>> = [Value] extends [
  unknown[],
]
  ? Readonly<Value>
  : Value;
