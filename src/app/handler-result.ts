// Types only: the first parameter of `run` and `setup`. `Flags`, `Args`, `Rest`, `Uses` and
// `Children` are the literal types of the command's options, or `undefined` for an absent one.

import type { Shorthand } from "../command/infer/definition-parts";
import type { FlagValues } from "../command/infer/flag-values";
import type { Flattened, WithUses } from "../command/infer/results";
import type { StartsWithLetter } from "../grammar/infer/characters";
import type { FormatValues, LooseValues } from "../grammar/infer/format";

/** What `run` gets. A command does not know where it is mounted, so its path is any `string`. */
export type RunResult<Flags, Args, Rest, Uses, Table> = WithUses<
  Rest extends string
    ? {
        command: string;
        flags: HandlerFlags<Flags, Table>;
        args: ArgValues<Args, Table>;
        rest: FormatValues<Rest, Table>;
      }
    : { command: string; flags: HandlerFlags<Flags, Table>; args: ArgValues<Args, Table> },
  Flags,
  Table,
  Uses
>;

type ArgValues<Args, Table> = Args extends string ? FormatValues<Args, Table> : [];

/**
 * What `setup` gets. The `setup` of a parent also runs for its descendants, and then sees the
 * positional arguments of the descendant, so only its flags have exact types.
 */
export type SetupResult<Result, Children> = Children extends undefined
  ? Result
  : Flattened<Omit<Result, "args" | "rest"> & { args: LooseValues; rest?: LooseValues }>;

/** The values of a command's flags, with a hint in place of `unknown` where a `type` has widened. */
export type HandlerFlags<
  Flags,
  Table,
  Values = FlagValues<Flags, Table>,
> = Flags[keyof Flags] extends FlagWithLiteralType
  ? Values
  : {
      [Key in keyof Values]: unknown extends Values[Key]
        ? UnknownWithoutAsConstOrDefineFlags
        : Values[Key];
    };

type FlagWithLiteralType = LiteralType | { type: LiteralType } | Shorthand;

/** Matches a flag type whose first character is known, which plain `string` is not. */
type LiteralType = StartsWithLetter | `[]${string}` | `*${string}`;

/**
 * The value of a flag whose `type` has widened to `string`, as in `const tags = { type: "[]..s" }`.
 * To get the exact type, declare shared flags with `defineFlags`, or add `as const`.
 * This type holds the same values as `unknown`, but its name shows up in hovers and in errors.
 */
type UnknownWithoutAsConstOrDefineFlags = NonNullable<unknown> | null | undefined;
