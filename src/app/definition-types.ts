// Types only: the parameter and the return type of `defineCommand`. A definition may have two
// functions. `run` is the command's handler. `setup` runs before the handler of the command or of
// any subcommand, and may return an object such as `{ db }`, which the handler gets as `context`.
//
// The type parameters `Flags`, `Args`, `Rest`, `Uses` and `Types` are the literal types of the
// definition's options of the same names, and `Children` is that of `commands`. For example, `Args`
// may be `"name:s"`, which declares one string argument called `name`.

import type { AppCommandBrand } from "../command/infer/definition-parts";
import type { DraftAppCommand } from "../command/infer/draft";
import type { Builtins } from "../types/builtins";
import type { Registry } from "../types/registry";
import type { ProvidedContext } from "./context-types";
import type { HandlerFlags, RunResult, SetupResult } from "./handler-result";
import type { Invocation } from "./invocation";

/**
 * A command that `defineCommand` has checked. Put it in a parent's `commands`, or pass it to `main`
 * or `command`. Let the compiler infer this type where you can: the type arguments hold the exact
 * flags and the context that the command needs, and plain `AppCommand` forgets both.
 */
export type AppCommand<Definition = DraftAppCommand, Context = unknown> = Definition &
  AppCommandBrand<Context>;

/**
 * A definition's type without `run`, `setup` and the type-only `"~context"`. `AppCommand` then adds
 * a new `"~context"`, which records the context that the two functions need and provide.
 */
export type WithoutHandlers<Definition> = {
  [
    Key in keyof Definition as Exclude<Key, "run" | "setup" | keyof AppCommandBrand>
  ]: Definition[Key];
} & {};

/**
 * Lets the compiler infer `Value` from a property, without restricting that property. The compiler
 * infers from both branches of a conditional type, and then evaluates this one to `unknown`.
 *
 * `defineCommand` reports an invalid option by expecting an error message as its type. A plain
 * `Value` here would be intersected with that message, and the error would only say `never`.
 */
type InferOnly<Value> = [Value] extends [never] ? Value : unknown;

/**
 * The options that the parameters of `run` and `setup` depend on. For example, in
 * `run({ flags }) {…}`, the type of `flags` comes from the definition's option `flags`.
 *
 * The compiler cannot infer the whole definition before it has typed those two functions, because
 * they are part of it. So each of these options has its own type parameter, which is inferred
 * first.
 */
export interface ResultOptions<Flags, Args, Rest, Uses, Types, Children> {
  readonly flags?: InferOnly<Flags>;
  readonly args?: InferOnly<Args>;
  readonly rest?: InferOnly<Rest>;
  readonly uses?: InferOnly<Uses>;
  readonly types?: InferOnly<Types>;
  readonly commands?: InferOnly<Children>;
}

/** The type codes that the `types` option allows, such as `s` for strings, with their types. */
export type CodeTable<Types> = Types extends Registry<infer Table> ? Table : Builtins;

/** The return value of `setup`: an object to merge into `context`, or nothing. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a function with no return statement returns void
export type SetupReturn = object | undefined | void;

/**
 * The two functions of a definition. `SetupNeeds` and `RunNeeds` are inferred from an annotation
 * such as `Invocation<{ client: Client }>`, and `Returned` from the body of `setup`.
 */
export interface HandlerOptions<
  Flags,
  Args,
  Rest,
  Uses,
  Table,
  Children,
  SetupNeeds,
  Returned,
  RunNeeds,
> {
  /**
   * Runs before the handler. For `ship remote add`, the `setup` of `ship` runs first, then that of
   * `remote`, then that of `add`. An object that it returns is merged into `context`, and throwing
   * stops the command. It does not run for help, completion or an invalid command line. Write
   * `setup` above `run`, so that `run` sees the type of the context.
   */
  readonly setup?: (
    result: NoInfer<SetupResult<RunResult<Flags, Args, Rest, Uses, Table>, Children>>,
    invocation: Invocation<SetupNeeds, NoInfer<HandlerFlags<Flags, Table>>>,
  ) => Returned;
  /**
   * The handler. A number that it returns or resolves to is the exit status. A command with no
   * subcommands needs one. To load heavy code late, `await import()` it in here.
   */
  readonly run?: (
    result: NoInfer<RunResult<Flags, Args, Rest, Uses, Table>>,
    invocation: Invocation<
      RunNeeds & NoInfer<ProvidedContext<Returned>>,
      NoInfer<HandlerFlags<Flags, Table>>
    >,
  ) => unknown;
}
