// In `argform/app`, a command's handler is called `run`. A command may also have a `setup`
// function, which runs before its own handler and those of its subcommands. `setup` returns what
// the handlers share, such as `{ db }`, and they receive that as `context`.

/**
 * The second parameter of `run` and `setup`. To use context from a parent command's `setup`, give
 * the parameter a type annotation that says what you need, as in the example. `main` checks that
 * the `setup` of a parent command, at any depth, returns it.
 *
 * The exact type of `given` is inferred only if the parameter has no annotation. With an
 * annotation, name the types of the flags yourself: `Invocation<object, { force: boolean }>`.
 *
 * @example
 * ```ts
 * import { defineCommand, type Invocation } from "argform/app";
 *
 * export const whoami = defineCommand({
 *   run(_result, { context }: Invocation<{ user: string }>) {
 *     console.log(context.user);
 *   },
 * });
 * ```
 */
export interface Invocation<Context = object, Flags = Record<string, unknown>> {
  /** The objects that the `setup` functions have returned so far, merged from the root down. */
  readonly context: Context;
  /**
   * Only the flags that argv, the environment or a config supplied. A flag that has its default is
   * left out, so `{ ...savedOptions, ...given }` overwrites nothing by accident.
   */
  readonly given: { [Key in keyof Flags]?: Exclude<Flags[Key], undefined> };
  /**
   * Registers a cleanup. Cleanups are awaited in reverse order after success, an error or an
   * interrupt. One that throws does not stop the others, and does not hide the handler's error.
   */
  readonly defer: (cleanup: () => unknown) => void;
  /** Fires on SIGINT, on SIGTERM and when standard output is closed. */
  readonly signal: AbortSignal;
}
