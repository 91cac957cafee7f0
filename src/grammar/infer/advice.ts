import type { FOREIGN_NAMES, IMPORTED_CODES } from "../standard-codes";
import type { Before, Digit, Letter, TakeWhile } from "./characters";
import type { Fault } from "./outcome";

type Foreign = typeof FOREIGN_NAMES;
type Imported = typeof IMPORTED_CODES;

/** The run time's advice if the specifier `Text` starts with a well-known slip, else `Plain`. */
export type Advised<Text extends string, Table, Plain> =
  Before<TakeWhile<Text, Digit | "[" | "]" | "." | "*">[1], " "> extends infer Word extends string
    ? Before<Before<Word, "(">, "="> extends `${infer Choices extends `${Letter}${string}`}`
      ? Choices extends `${string}|${string}`
        ? Fault<`choices go in parentheses after a type; write 's(${Choices})'`>
        : TakeWhile<Word, Letter> extends [infer Name extends string, infer Rest extends string]
          ? Name extends keyof Table
            ? Plain
            : AdviceOn<Name, TakeWhile<Rest, Digit>[0], Table, Plain>
          : never
      : Plain
    : never;

type AdviceOn<Name extends string, Bits extends string, Table, Plain> =
  Meant<Lowercase<Name>> extends infer Type extends string
    ? CodeOf<Type> extends keyof Table
      ? Fault<`unknown type '${Name}${Bits}'; write '${Bits extends "" ? Type : `${CodeOf<Type>}${Bits}`}'`>
      : Name extends keyof Imported
        ? Fault<`unknown type '${Name}${Bits}'; ${Imported[Name]}`>
        : Plain
    : never;

type Meant<Name> = Name extends keyof Foreign ? Foreign[Name] : Name;

type CodeOf<Type extends string> = TakeWhile<Type, Letter>[0];
