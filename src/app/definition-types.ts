import type { DraftAppCommand } from "../command/infer/draft";
import type { AppMark, HandlerResult } from "../command/infer/results";
import type { Builtins } from "../types/builtins";
import type { Registry } from "../types/registry";
import type { ProvidedContext } from "./context-types";
import type { Invocation } from "./invocation";

/**
 * A command that `defineCommand` has checked. Put it in a parent's `commands`, or pass it to `main`
 * or `command`. Let the compiler infer this type where you can: the type arguments hold the exact
 * flags and the context that the command needs, and plain `AppCommand` forgets both.
 */
export type AppCommand<Definition = DraftAppCommand, Context = unknown> = Definition &
  AppMark<Context>;

/** The options of a definition, without the two functions. `ContextUsage` stands in for those. */
export type WithoutHandlers<Definition> = {
  [Key in keyof Definition as Exclude<Key, "run" | "setup" | keyof AppMark>]: Definition[Key];
} & {};

/**
 * A place to infer `Value` from, which accepts anything. The compiler infers from both branches of
 * a conditional type, and then evaluates this one to `unknown`. With a plain `Value` here, the
 * advice for an invalid option would be intersected with the option's own type, and become `never`.
 */
type InferOnly<Value> = [Value] extends [never] ? Value : unknown;

/**
 * The options that the parameters of `run` and `setup` depend on. Each has a type parameter of its
 * own, because the compiler cannot infer the whole definition before it has typed those functions.
 */
export interface ResultOptions<Flags, Args, Rest, Uses, Types> {
  readonly flags?: InferOnly<Flags>;
  readonly args?: InferOnly<Args>;
  readonly rest?: InferOnly<Rest>;
  readonly uses?: InferOnly<Uses>;
  readonly types?: InferOnly<Types>;
}

/** The first parameter of `run` and `setup`, from the inferred `ResultOptions`. */
export type ResultFrom<Flags, Args, Rest, Uses, Types> = HandlerResult<
  Flags,
  Args,
  Rest,
  Uses,
  Types extends Registry<infer Table> ? Table : Builtins
>;

/** What `setup` may return: an object to merge into `context`, or nothing. */
// eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- a function with no return statement returns void
export type SetupReturn = object | undefined | void;

/**
 * The two functions of a definition. `SetupNeeds` and `RunNeeds` are inferred from an annotation
 * such as `Invocation<{ client: Client }>`, and `Returned` from the body of `setup`.
 */
export interface HandlerOptions<Result extends { flags: unknown }, SetupNeeds, Returned, RunNeeds> {
  /**
   * Runs before the handler, for each command on the path, from the root down. An object that it
   * returns is merged into `context`, and throwing stops the command. It does not run for help,
   * completion or an invalid command line. Write `setup` above `run`, so that `run` sees its type.
   */
  readonly setup?: (
    result: NoInfer<Result>,
    invocation: Invocation<SetupNeeds, NoInfer<Result["flags"]>>,
  ) => Returned;
  /**
   * The handler. A number that it returns or resolves to is the exit status. A command with no
   * subcommands needs one. To load heavy code late, `await import()` it in here.
   */
  readonly run?: (
    result: NoInfer<Result>,
    invocation: Invocation<RunNeeds & NoInfer<ProvidedContext<Returned>>, NoInfer<Result["flags"]>>,
  ) => unknown;
}
