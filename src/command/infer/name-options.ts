// The expected types of the flag options that hold names or text: `short`, `names`, `needs`, `env`
// and so on. See `expected.ts` for how an expected type becomes a compile error.

import type { Digit, IsLiteral } from "../../grammar/infer/characters";
import type { Advice } from "../options/advice";
import type { ElementOf, NotEmpty, Option, Shorthand } from "./definition-parts";
import type { KeysInScope } from "./scope";
import type { TakesOneArgument } from "./value-options";

/** Matches text that cannot be the name of a flag or a command, such as `"a b"` or `"a=b"`. */
export type InvalidName = "" | "-" | "--" | `${string}${" " | "="}${string}`;

/** The options that `NameOptions` checks. */
export type NameOption = keyof NameOptions<unknown, unknown, unknown, unknown>;

/**
 * The expected type of each option, when the flag `Flag` with the key `Key` has `Value` for it.
 * This is an interface because the compiler then evaluates only the member that is looked up.
 */
export interface NameOptions<Flag, Value, Scope, Key> {
  short: Value extends string
    ? IsInvalidShort<Value> extends true
      ? Advice["short"]
      : UnlessTaken<`-${Value}`, Option<Scope, "flags">, Key, Value>
    : Value;
  names: Flag extends { short: string; names: object }
    ? Advice["namesAndShort"]
    : Value extends readonly []
      ? Advice["noNames"]
      : { [Index in keyof Value]: ExpectedName<Value[Index], Flag, Scope, Key> };
  formerly: { [Index in keyof Value]: ExpectedFormerName<Value[Index], Flag, Scope, Key> };
  needs: string[] extends Value
    ? Value
    : Key extends ElementOf<Value>
      ? Advice["needsItself"]
      : readonly KeysInScope<Scope>[];
  section: NotEmpty<Value, "section">;
  deprecated: NotEmpty<Value, "deprecated">;
  defaultHelp: [Flag, Value] extends [{ required: true }, string]
    ? Advice["requiredDefault"]
    : NotEmpty<Value, "defaultHelp">;
  env: Value extends "" ? Advice["env"] : Value;
}

/** True for a digit, for punctuation that means something else, and for any length but one. */
type IsInvalidShort<Short> = Short extends "" | Digit | "." | "-" | " " | "="
  ? true
  : Short extends `${string}${infer AfterFirst}`
    ? AfterFirst extends ""
      ? false
      : true
    : false;

/** The expected type of one entry of `names`. The name `-<n>` stands for a number, as in `head -5`. */
type ExpectedName<Name, Flag, Scope, Key> = string extends Name
  ? Name
  : Name extends Prefixed
    ? Name extends InvalidName | "+"
      ? InvalidNameMessage<Name>
      : [Name, TakesOneArgument<Flag, Option<Scope, "table">>] extends ["-<n>", false]
        ? Advice["number"]
        : UnlessTaken<Name, Option<Scope, "flags">, Key, Name>
    : InvalidNameMessage<Name>;

/** The expected type of one entry of `formerly`: an old flag such as `--dest`, or an old variable such as `$DEST`. */
type ExpectedFormerName<Name, Flag, Scope, Key> = Name extends string
  ? IsLiteral<Name> extends false
    ? Name
    : Name extends InvalidName | "+" | "$" | "-<n>"
      ? Advice["formerly"]
      : Name extends `$${string}`
        ? Flag extends Shorthand
          ? Advice["shorthandVariable"]
          : Name
        : Name extends Prefixed
          ? UnlessTaken<Name, Option<Scope, "flags">, Key, Name>
          : Advice["formerly"]
  : Name;

/** Matches text that starts as a flag's name does. */
type Prefixed = `-${string}` | `+${string}`;

/** The expected type of the names of a built-in flag, in `standardFlags`. */
export type ExpectedBuiltInNames<Names> = {
  [Index in keyof Names]: false extends IsLiteral<Names[Index] & string>
    ? Names[Index]
    : Names[Index] extends Prefixed
      ? Names[Index]
      : InvalidNameMessage<Names[Index]>;
};

type InvalidNameMessage<Name> =
  `'${Name & string}' in names is not a flag's name; write it as it is typed, as in '-o' or '--out'`;

/**
 * `Value`, or an error message if a flag other than `Key` in `Flags` also asks for `Name`.
 * A name that is not a literal cannot be compared, so it passes.
 */
type UnlessTaken<Name extends string, Flags, Key, Value> =
  IsLiteral<Name> extends true
    ? KeysClaiming<Claims<Flags, keyof Flags>, Name> extends Key
      ? Value
      : `flags '${Printable<Exclude<KeysClaiming<Claims<Flags, keyof Flags>, Name>, Key>>}' and '${Printable<Key>}' are both ${Name}`
    : Value;

type Printable<Key> = Key & (string | number);

/** Says that the flag `Key` asks for `Name` in its `short` or `names`. */
interface Claim<Name = unknown, Key = unknown> {
  name: Name;
  key: Key;
}

/** `{ all: { short: "a" }, out: { names: ["-o"] } }` gives `Claim<"-a", "all"> | Claim<"-o", "out">`. */
type Claims<Flags, Key extends keyof Flags> = Key extends unknown
  ? Flags[Key] extends HasExplicitName
    ? ClaimsOfFlag<ExplicitNames<Flags[Key]>, Key>
    : never
  : never;

type ClaimsOfFlag<Name, Key> = Name extends unknown ? Claim<Name, Key> : never;

type KeysClaiming<Each, Name> = Each extends Claim<Name> ? Each["key"] : never;

type ExplicitNames<Flag> = Flag extends HasShort
  ? `-${Flag["short"]}`
  : ElementOf<Option<Flag, "names">>;

interface HasShort {
  short: string;
}

type HasExplicitName = HasShort | { names: readonly string[] };
