import type { Digit } from "../../grammar/infer/characters";
import type { Advice } from "../options/advice";
import type { OptionOf, Shorthand } from "./results";

/** Text that cannot be typed as a name. */
export type NoWord = "" | "-" | "--" | `${string}${" " | "="}${string}`;

/** The keys of the flags with a value, along a chain of commands. */
export type KeysIn<Scope> = Scope extends [infer Flags, infer Above]
  ? | { [Key in keyof Flags]-?: Flags[Key] extends Shorthand ? never : Key }[keyof Flags]
    | KeysIn<Above>
  : Scope extends "open"
    ? string
    : never;

export type NameKey = keyof NameOptions<unknown, unknown, unknown, unknown>;

/** What each option should be. The compiler works out only the members that it is asked for. */
export interface NameOptions<Flag, Given, Scope, Name> {
  short: Given extends "" | Digit | "." | "-" | " " | "=" | Long<Given>
    ? Advice["short"]
    : Given extends string
      ? Unclaimed<`-${Given}`, Scope, Name, Given>
      : Given;
  names: Flag extends { short: string; names: object }
    ? Advice["namesAndShort"]
    : Given extends readonly []
      ? Advice["noNames"]
      : { [Order in keyof Given]: Spelling<Given[Order], Flag, Scope, Name> };
  needs: string[] extends Given
    ? Given
    : Name extends OptionOf<Given, number>
      ? Advice["needsItself"]
      : readonly KeysIn<Scope>[];
  section: Given extends "" ? "section must be a string that is not empty" : Given;
  deprecated: Given extends "" ? "deprecated must be a string that is not empty" : Given;
  env: Given extends "" ? Advice["env"] : Given;
}

type Long<Text> = Text extends `${string}${infer Rest}` ? (Rest extends "" ? never : Text) : never;

type Spelling<Given, Flag, Scope, Name> = string extends Given
  ? Given
  : Given extends `${"-" | "+"}${string}`
    ? Given extends NoWord | "+"
      ? NoSpelling<Given>
      : [Given, Flag] extends [
            "-<n>",
            { type: "b" } | { count: true } | { keyed: true } | Shorthand,
          ]
        ? Advice["number"]
        : Unclaimed<Given, Scope, Name, Given>
    : NoSpelling<Given>;

type NoSpelling<Given> =
  `'${Given & string}' in names is no spelling; write it as it is typed, as in '-o' or '--out'`;

/** A spelling that is not a literal, as `-${string}`, is nobody's rival. */
type Unclaimed<Word extends string, Scope, Name, Given> =
  Record<never, never> extends Record<Word, 1>
    ? Given
    : Exclude<RivalsFor<Claims<OptionOf<Scope, "0">>, Word>, Name> extends infer Rival extends
          string
      ? [Rival] extends [never]
        ? Given
        : `flags '${Rival}' and '${Name & string}' are both ${Word}`
      : Given;

type RivalsFor<Claim, Word> = Claim extends [Word, infer Key] ? Key : never;

/** `[spelling, key]` for each spelling that a command's own flags ask for. */
type Claims<Flags> = {
  [Key in keyof Flags]-?: Flags[Key] extends { short: infer Short extends string }
    ? [`-${Short}`, Key]
    : Flags[Key] extends { names: readonly (infer Each)[] }
      ? Each extends unknown
        ? [Each, Key]
        : never
      : never;
}[keyof Flags];
