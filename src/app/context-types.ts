// Types that check at compile time that every handler gets the context that it asks for.
//
// In `argform/app`, a command's `setup` function may return an object, such as `{ db }`. That
// object is merged into the `context` which the command's own `run` handler and all its subcommands
// receive. A function declares what it needs by annotating its second parameter, as in
// `Invocation<{ db: Db }>`. `defineCommand` records what a command needs and what it provides in a
// type-only property called `"~context"`. `main`, which runs the program, compares the two for the
// whole tree of commands.

import type { AppCommandBrand, ChildPath } from "../command/infer/definition-parts";

/**
 * The context that a `setup` adds, from its return type.
 *
 * - `Promise<{ db: Db }>` gives `{ db: Db }`.
 * - `{ db: Db } | undefined` gives `{ db?: Db }`, because the key may be absent.
 * - `void` gives `unknown`, which adds nothing to an intersection.
 */
export type ProvidedContext<Returned, Value = Awaited<Returned>> = [Value] extends [never]
  ? unknown
  : [Value] extends [object]
    ? Value
    : [Extract<Value, object>] extends [never]
      ? unknown
      : Partial<Extract<Value, object>>;

/** The context that a `run` or `setup` function declares on its second parameter. */
type NeededContext<Handler> = Handler extends (
  result: never,
  invocation: infer Parameter,
) => unknown
  ? Parameter extends { context: infer Context }
    ? Context
    : unknown
  : unknown;

/**
 * Three context types of one definition: what its `setup` needs, what its `setup` provides, and
 * what its `run` needs.
 *
 * Normally the three types are read from the definition's `setup` and `run` functions. If a
 * function is absent, its types are read from the definition's `"~context"` instead. This fallback
 * is for a copy such as `{ ...push, hidden: true }`, where `push` came from `defineCommand`. The
 * type of `push` has `"~context"`, but leaves out `setup` and `run`.
 */
export type ContextNeededAndProvided<Definition> = Definition extends unknown
  ? {
      setupNeeds: Definition extends { setup: infer Setup }
        ? NeededContext<Setup>
        : Copied<Definition, "setupNeeds">;
      setupProvides: Definition extends { setup: (...parameters: never) => infer Returned }
        ? ProvidedContext<Returned>
        : Copied<Definition, "setupProvides">;
      runNeeds: Definition extends { run: infer Run }
        ? NeededContext<Run>
        : Copied<Definition, "runNeeds">;
    }
  : never;

type Copied<Definition, Key extends string> =
  Definition extends AppCommandBrand<Record<Key, infer Context>> ? Context : unknown;

/**
 * Checks that every `run` and `setup` in the tree of `Command` gets the context that it needs. This
 * is the parameter type of `main`, and it adds no context.
 *
 * If the check passes, the result is `Command`. Otherwise the result is the error messages as
 * string literal types, so that the compiler reports "not assignable to" followed by a readable
 * text.
 */
export type WithContextProvided<Command, Errors = TreeErrors<Command, unknown, "">> = [
  Errors,
] extends [never]
  ? Command
  : NoInfer<Errors>;

/**
 * A union of messages for `Command` and its descendants. `Inherited` is the context from the
 * commands above, and `Path` is the command's path, such as `"remote add"`.
 */
type TreeErrors<Command, Inherited, Path extends string> = Command extends {
  "~context": { setupNeeds: infer SetupNeeds; setupProvides: infer Own; runNeeds: infer RunNeeds };
}
  ? | KeyErrors<SetupNeeds, Inherited, "setup", Path>
    | KeyErrors<RunNeeds, Merged<Inherited, Own>, "run", Path>
    | (Command extends { commands: infer Children }
        ? ChildErrors<Children, Merged<Inherited, Own>, Path>
        : never)
  : never;

type ChildErrors<Children, Context, Path extends string> = {
  [Name in keyof Children & (string | number)]: TreeErrors<
    Children[Name],
    Context,
    ChildPath<Path, Name>
  >;
}[keyof Children & (string | number)];

/** The type of `{ ...inherited, ...own }`. */
type Merged<Inherited, Own> = unknown extends Own
  ? Inherited
  : Omit<Inherited, keyof Own> & {
      [Key in keyof Own as Key extends keyof Inherited ? never : Key]: Own[Key];
    } & {
      [Key in keyof Inherited as Key extends keyof Own ? Key : never]: Overridden<
        Inherited[Key],
        Own,
        Key & keyof Own
      >;
    };

/**
 * The type of a context property that both a parent's and a child's `setup` return. If the child's
 * property is optional, the parent's value may remain.
 */
type Overridden<Above, Own, Key extends keyof Own> =
  IsOptional<Own, Key> extends true ? Above | Required<Own>[Key] : Own[Key];

type IsOptional<Shape, Key extends keyof Shape> =
  Record<never, never> extends Pick<Shape, Key> ? true : false;

/** A message for each key of `Needs` that `Context` lacks, or has with another type. */
type KeyErrors<Needs, Context, Option extends string, Path extends string> = [Context] extends [
  Needs,
]
  ? never
  : {
      [Key in keyof Needs]-?: Key extends keyof Context
        ? Pick<Context, Key> extends Pick<Needs, Key>
          ? never
          : `${Needing<Option, Path, Key>}, but the setup above it returns another type for that key`
        : IsOptional<Needs, Key> extends true
          ? never
          : `${Needing<Option, Path, Key>}, but no setup above it returns that key`;
    }[keyof Needs];

/** The start of a message: `run() in the command 'push' needs context.client`. */
type Needing<Option extends string, Path extends string, Key> = `${Option}() in ${Path extends ""
  ? "the root command"
  : `the command '${Path}'`} needs context${Key extends string | number ? `.${Key}` : "[symbol]"}`;
