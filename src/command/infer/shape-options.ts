import type { ReadSpecifier } from "../../grammar/infer/specifier";
import type { Advice } from "../options/advice";
import type { Bare, SwitchCodes, TypeOf, ValueOf } from "./results";

/** Most flags have one such option. Without the flag's own type, the compiler can reuse its answer. */
export type Alone<Key extends ShapeKey, Given, Type extends string, Table> = ShapeOptions<
  { type: Type } & { [Only in Key]: Given },
  Given,
  Type,
  Table
>[Key];

export type ShapeKey = keyof ShapeOptions<unknown, unknown, string, unknown>;

type Ranged = `[]${number | ""}..${string}`;

/** The twin of `clashIn` and of the checks on presets. A type that is not a literal clashes with nothing. */
export interface ShapeOptions<Flag, Given, Type extends string, Table> {
  default: [Given] extends [NonNullable<unknown> | null]
    ? Flag extends { required: true }
      ? Advice["requiredDefault"]
      : HasDefault<Type, Table> extends true
        ? Advice["twoDefaults"]
        : Whole<Flag, Table> | null
    : Whole<Flag, Table> | null | undefined;
  negated: Whole<Flag, Table> | false | null | undefined;
  bare: Unless<
    Given,
    IsSwitch<Flag, Type, Table>,
    Advice["switchBare"],
    One<Flag, Table> | true | undefined
  >;
  required: Given extends true
    ? HasDefault<Type, Table> extends true
      ? Advice["requiredDefault"]
      : Given
    : Given;
  separator: Given extends ""
    ? Advice["separator"]
    : Flag extends { keyed: boolean }
      ? [Flag, Given] extends [{ keyed: true }, `${string}=${string}`]
        ? Advice["keyedSeparator"]
        : Given
      : Unless<Given, Lacks<Type, `[]${string}`>, Advice["separator"]>;
  count: Flag extends { count: true } & (
    | { takes: string }
    | { bare: NonNullable<unknown> }
    | { keyed: true }
    | { repeat: true }
    | { required: true }
  )
    ? Advice["countAlone"]
    : Unless<Given, Lacks<Type, `${"i" | "ui" | "by"}${string}`>, Advice["countType"]>;
  keyed: Unless<
    Given,
    [Type] extends [`[]${string}`] ? true : false,
    Advice["keyedSlice"],
    Unless<Given, HasDefault<Type, Table>, Advice["keyedDefault"]>
  >;
  merge: Flag extends { keyed: boolean } | { repeat: boolean }
    ? Given
    : Unless<Given, Lacks<Type, Ranged>, Advice["merge"]>;
  repeat: Unless<
    Given,
    IsSwitch<Flag, Type, Table>,
    Advice["switchRepeat"],
    Unless<
      Given,
      Flag extends { keyed: true }
        ? true
        : Flag extends { takes: "many" } | { separator: string }
          ? false
          : [Type] extends [Ranged]
            ? true
            : false,
      Advice["repeatCollects"],
      Unless<Given, HasDefault<Type, Table>, Advice["repeatDefault"]>
    >
  >;
  takes: Given extends "boolean"
    ? Unless<
        Given,
        string extends Type
          ? false
          : [Type] extends [`[]${string}` | `${"s" | "i" | "ui" | "f"}${number | ""}`]
            ? true
            : false,
        Advice["takesBoolean"]
      >
    : Unless<
        Given,
        IsSwitch<Flag, Type, Table>,
        Advice["switchTakes"],
        TakesWords<Flag, Given, Type>
      >;
  complete: Unless<
    Given,
    Flag extends { count: true } ? true : IsSwitch<Flag, Type, Table>,
    Advice["completeSwitch"]
  >;
  placeholder: Unless<
    Given,
    Flag extends { count: true } ? true : IsSwitch<Flag, Type, Table>,
    Advice["placeholderSwitch"]
  >;
}

type TakesWords<Flag, Given, Type extends string> = Flag extends { takes: "many" }
  ? Unless<Given, Lacks<Type, Ranged>, Advice["takesMany"]>
  : Flag extends { takes: "any"; bare: NonNullable<unknown> }
    ? "keyed" extends keyof Flag
      ? Given
      : Advice["takesAny"]
    : [Flag, Type, "separator" & keyof Flag, Extract<Type, Ranged>] extends [
          { takes: "attached" },
          `[]${2 | 3 | 4 | 5 | 6 | 7 | 8 | 9}${string}`,
          never,
          never,
        ]
      ? Advice["takesAttached"]
      : Given;

/** The advice if the option is certainly on and the clash is there. */
type Unless<Given, Clashes, Text, Otherwise = Given> = Clashes extends true
  ? undefined extends Given
    ? Otherwise
    : false extends Given
      ? Otherwise
      : Text
  : Otherwise;

type Lacks<Type extends string, Pattern> = [Extract<Type, Pattern>] extends [never]
  ? Pattern extends Type
    ? false
    : true
  : false;

type IsSwitch<Flag, Type, Table> = "keyed" extends keyof Flag
  ? false
  : [Type] extends [SwitchCodes<Table>]
    ? true
    : false;

type HasDefault<Type extends string, Table> = Type extends `${string}=${string}`
  ? ReadSpecifier<Type, Table> extends { spread: "defaulted" }
    ? true
    : false
  : false;

/** A whole value of a flag, and what one use or key of it gives. */
export type Whole<Flag, Table> = Flag extends { keyed: true }
  ? Readonly<Record<string, One<Flag, Table> | Bare<Flag>>>
  : Flag extends { repeat: true }
    ? readonly (One<Flag, Table> | Bare<Flag>)[]
    : One<Flag, Table>;

type One<Flag, Table, Value = ValueOf<TypeOf<Flag>, Table>> = [Value] extends [unknown[]]
  ? Readonly<Value>
  : Value;
