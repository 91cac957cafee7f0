import type { DraftAppCommand } from "../command/infer/draft";
import type { ValidAppCommand } from "../command/infer/expected";
import { APP_COMMAND } from "../command/options/app-command";
import type { ContextNeededAndProvided } from "./context-types";
import type {
  AppCommand,
  CodeTable,
  HandlerOptions,
  ResultOptions,
  SetupReturn,
  WithoutHandlers,
} from "./definition-types";

/**
 * Defines a command and its handler, `run`. Pass it to `main`, or put it in a parent's `commands`.
 * An optional `setup` runs first, and returns values, such as a connection, for `run` and for
 * subcommands. Other options are as in `command()` and `subcommand()`.
 *
 * TypeScript checks the definition here. At run time, a command is validated when a command line
 * first reaches it. To validate a whole tree at once, call `command(root)` in a test.
 *
 * - Make each child in `commands` with `defineCommand` too.
 * - Put `setup` and `run` last, in that order, or their parameters may get the wrong types.
 * - A parent's flags are in `flags` at run time. To have them typed as well, spread the same
 *   `defineFlags` object into both commands.
 * - A command that uses a custom argument type needs its own `types`, because the compiler cannot
 *   see the parent.
 * - In `const tags = { type: "[]..s" }`, `type` widens to `string`, so the flag's value is unknown.
 *   Use `defineFlags` or `as const`.
 *
 * @example
 * ```ts
 * import { defineCommand, main } from "argform/app";
 *
 * const greet = defineCommand({
 *   args: "name:s",
 *   flags: { loud: "b" },
 *   run({ args, flags }) {
 *     console.log(`Hello, ${args.name}${flags.loud ? "!" : "."}`);
 *   },
 * });
 *
 * await main(greet, { argv: ["Ada", "--loud"] });
 * ```
 */
export function defineCommand<
  const Definition extends DraftAppCommand,
  const Flags = unknown,
  const Args = undefined,
  const Rest = undefined,
  const Uses = undefined,
  Types = undefined,
  Children = undefined,
  SetupNeeds = object,
  Returned extends SetupReturn = SetupReturn,
  RunNeeds = object,
>(
  definition: ValidAppCommand<Definition> &
    ResultOptions<Flags, Args, Rest, Uses, Types, Children> &
    HandlerOptions<
      Flags,
      Args,
      Rest,
      Uses,
      CodeTable<Types>,
      Children,
      SetupNeeds,
      Returned,
      RunNeeds
    >,
): AppCommand<WithoutHandlers<Definition>, ContextNeededAndProvided<Definition>>;
export function defineCommand(definition: object): object {
  return { ...definition, [APP_COMMAND]: true };
}
