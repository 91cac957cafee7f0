/**
 * The second parameter of `run` and `setup`. To use context from a parent command's `setup`,
 * annotate the parameter with what you need. `main` checks that some `setup` above returns it.
 *
 * Without an annotation, `given` has the exact types of the command's flags. With one, pass the
 * flags that you want typed as the second type argument.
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
