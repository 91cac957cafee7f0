// Types only: the parsed command line that a command's `run` and `setup` functions get as their
// first parameter. `run` is the handler, and `setup` is an optional function that runs before it.
// For the definition `{ args: "name:s", flags: { loud: "b" } }`, that parameter is
// `{ command: string; flags: { loud: boolean }; args: { name: string } }`.
//
// `Flags`, `Args`, `Rest` and `Uses` are the literal types of the command's options of the same
// names, and `Children` is that of `commands`. An absent option is `undefined`, or `unknown` for
// `Flags`. `Table` maps each type code, such as the `s` and `b` above, to its TypeScript type.
//
// The option `rest` declares the arguments after `--`. The option `uses: true` adds a list called
// `uses` to the result, with the flags and arguments in the order in which they were typed.

import type { Shorthand } from "../command/infer/definition-parts";
import type { FlagValues } from "../command/infer/flag-values";
import type { Flattened, WithUses } from "../command/infer/results";
import type { StartsWithLetter } from "../grammar/infer/characters";
import type { FormatValues, LooseValues } from "../grammar/infer/format";

/**
 * The parsed result that `run` receives. Its `command` is a path such as `"remote add"`. The path
 * depends on parents that the definition cannot see, so its type is `string`.
 */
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
 * The parsed result that `setup` receives. The `setup` of a parent also runs for its descendants,
 * and then sees the positional arguments of the descendant, so only its flags have exact types.
 */
export type SetupResult<Result, Children> = Children extends undefined
  ? Result
  : Flattened<Omit<Result, "args" | "rest"> & { args: LooseValues; rest?: LooseValues }>;

/**
 * The values of a command's flags. A value that cannot be inferred gets the type
 * `UnknownWithoutAsConstOrDefineFlags`, whose name tells the author what to do.
 */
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

// Matches a flag whose `type` the compiler knows exactly. A `Shorthand` matches too: it only sets
// other flags, so it has no type to infer.
type FlagWithLiteralType = LiteralType | { type: LiteralType } | Shorthand;

/** Matches a literal flag type, such as `"ui16"` or `"[]..s"`, but not plain `string`. */
type LiteralType = StartsWithLetter | `[]${string}` | `*${string}`;

/**
 * The value of a flag whose `type` has widened to `string`, as in `const tags = { type: "[]..s" }`.
 * To get the exact type, declare shared flags with `defineFlags`, or add `as const`.
 * This type holds the same values as `unknown`, but its name shows up in hovers and in errors.
 */
type UnknownWithoutAsConstOrDefineFlags = NonNullable<unknown> | null | undefined;
