// The expected types of the flag options that decide how a flag takes and stores its value. These
// repeat the run-time rules on which options conflict, and `test/command/advice.test.ts` checks the
// two against each other. See `expected.ts` for how an expected type becomes a compile error.
//
// A rule only fires when the conflict is certain. A `type` that is not a literal conflicts with
// nothing, and neither does an option that is only known to be a `boolean`.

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
 * The expected type of each option, when the flag `Flag` of the type `Type` has `Value` for it.
 * This is an interface because the compiler then evaluates only the member that is looked up.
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

/**
 * `Message` if `Conflict` is true and the option is certainly on, and otherwise `Otherwise`.
 * An option is not certainly on if its `Value` may be `undefined` or `false`.
 */
type AdviceIf<Conflict, Message, Value, Otherwise = Value> = Conflict extends true
  ? undefined extends Value
    ? Otherwise
    : false extends Value
      ? Otherwise
      : Message
  : Otherwise;

/** The rules for `takes` on a flag that has a value. */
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

/** Matches `[]..s` and `[]2s`. */
type List = `[]${string}`;

/** Matches `[]..s` and `[]1..3s`. */
type VariableList = `[]..${string}` | `[]${number}..${string}`;

/** Matches a list whose count starts with a number of 2 or more: `[]2s`, `[]10s` and `[]2..s`. */
type ListOfSeveral = `[]${2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${string}` | `[]1${Digit}${string}`;

type Integer = WithCode<"i" | "ui"> | WithCode<"by">;

/** Matches the types that are certainly not boolean. A custom code may be, since it can set `isSwitch`. */
type NotBoolean = List | `${"" | "*"}${WithCode<Exclude<keyof Builtins, "b">>}`;

/** True if every type in the union `Type` matches `Pattern`. */
type Matches<Type, Pattern> = [Type] extends [Pattern] ? true : false;

/** True if `Type` certainly does not match `Pattern`. False for `string`, which might. */
type CannotMatch<Type extends string, Pattern> = [Extract<Type, Pattern>] extends [never]
  ? [Extract<Pattern, Type>] extends [never]
    ? true
    : false
  : false;

/** Whether one of the boolean options in `Key` is `true`, or is only known to be a `boolean`. */
type MayBeOn<Flag, Key> = true extends Option<Flag, Key> ? true : false;

/** True for `"b"`, `"*b"` and `"b=true"`. With `keyed` they take `key=value`, and so are not boolean flags. */
type IsBooleanFlag<Flag, Type, Table> =
  MayBeOn<Flag, "keyed"> extends true ? false : Matches<Type, BooleanType<Table>>;

type BooleanType<Table> = `${"" | "*"}${WithCode<BooleanCodes<Table>>}`;

type CannotBeBooleanFlag<Flag, Type> = Flag extends { keyed: true }
  ? true
  : Matches<Type, NotBoolean>;

type TakesNoArgument<Flag, Type, Table> = Flag extends { count: true }
  ? true
  : IsBooleanFlag<Flag, Type, Table>;

/** True for a fixed-length list such as `[]2s`, unless a separator puts the elements in one argument. */
type TakesSeveralArguments<Flag, Type extends string> = [Option<Flag, "separator">] extends [
  undefined,
]
  ? CannotMatch<Type, VariableList> extends true
    ? Matches<Type, ListOfSeveral>
    : false
  : false;

/** False if the flag certainly does not take exactly one plain value, which the name `-<n>` requires. */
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
 * Whether a flag gathers its occurrences without `repeat`, as `keyed` and `[]..s` do. With
 * `takes: "many"` or a separator, one occurrence is a whole list, so `repeat` gives a list of lists.
 */
type CollectsAlready<Flag, Type> = Flag extends { keyed: true }
  ? true
  : Flag extends { takes: "many" } | { separator: string }
    ? false
    : Matches<Type, VariableList>;

/** What an author may write as a flag's whole value, in `default`, `negated` or a shorthand's `sets`. */
export type FullValue<Flag, Table> = Flag extends { keyed: true }
  ? Readonly<Record<string, OneValue<Flag, Table> | BareValue<Flag>>>
  : Flag extends { repeat: true }
    ? readonly (OneValue<Flag, Table> | BareValue<Flag>)[]
    : OneValue<Flag, Table>;

/** The value of one occurrence or one key. A list may be read-only, as a literal in a definition is. */
type OneValue<Flag, Table, Value = ParsedValue<TypeString<Flag>, Table>> = [Value] extends [
  unknown[],
]
  ? Readonly<Value>
  : Value;
