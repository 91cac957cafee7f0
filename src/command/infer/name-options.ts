// Compile-time checks for the flag options that hold names or text: `short`, `names`, `needs`,
// `env` and so on. Each check gives an "expected type". For a valid option, that type accepts what
// the author wrote. For an invalid one, such as `short: "ab"`, it is a string literal with the
// error message, which the compiler prints when it reports the mismatch.
//
// `Key` is the flag's property name in `flags`, such as `dryRun`. `Scope` holds all the flags of
// the command and of its parents. `Advice` holds the error messages, by name.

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
 * A table of checks, with one member for each option that holds names or text. To check
 * `short: "p"`, pass `"p"` as `Value` and read the member `short`, which is `"p"` or an error
 * message. This is an interface so that the compiler evaluates only the member that is read.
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

/** True if `Short` is not exactly one character, or is a digit, `.`, `-`, `=` or a space. */
type IsInvalidShort<Short> = Short extends "" | Digit | "." | "-" | " " | "="
  ? true
  : Short extends `${string}${infer AfterFirst}`
    ? AfterFirst extends ""
      ? false
      : true
    : false;

/**
 * The expected type of one entry of `names`. The special name `-<n>` lets users type just a number,
 * as in `head -5`, so the flag must take exactly one value.
 */
type ExpectedName<Name, Flag, Scope, Key> = string extends Name
  ? Name
  : Name extends Prefixed
    ? Name extends InvalidName | "+"
      ? InvalidNameMessage<Name>
      : [Name, TakesOneArgument<Flag, Option<Scope, "table">>] extends ["-<n>", false]
        ? Advice["number"]
        : UnlessTaken<Name, Option<Scope, "flags">, Key, Name>
    : InvalidNameMessage<Name>;

/**
 * The expected type of one entry of `formerly`, which lists old names that still work. An entry is
 * a flag name such as `--dest`, or an environment variable such as `$DEST`.
 */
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

/** Matches text that starts with `-` or `+`, as every flag name must. */
type Prefixed = `-${string}` | `+${string}`;

/** Checks the names given to a built-in flag, as in `standardFlags: { help: ["-?"] }`. */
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
 * Gives `Value`, unless a flag other than `Key` has `Name` in its `short` or `names`. In that case
 * it gives an error message. A `Name` that is not a literal type such as `"-o"` is not checked.
 */
type UnlessTaken<Name extends string, Flags, Key, Value> =
  IsLiteral<Name> extends true
    ? KeysClaiming<Claims<Flags, keyof Flags>, Name> extends Key
      ? Value
      : `flags '${Printable<Exclude<KeysClaiming<Claims<Flags, keyof Flags>, Name>, Key>>}' and '${Printable<Key>}' are both ${Name}`
    : Value;

type Printable<Key> = Key & (string | number);

/** Records that the flag `Key` has the name `Name`, from its `short` or `names` option. */
interface Claim<Name = unknown, Key = unknown> {
  name: Name;
  key: Key;
}

// Lists every name that the flags declare in `short` or `names`, so that duplicates can be found.
// For example, `{ all: { short: "a" }, out: { names: ["-o"] } }` gives
// `Claim<"-a", "all"> | Claim<"-o", "out">`.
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
