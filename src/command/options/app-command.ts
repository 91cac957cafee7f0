// An "app command" is a command made with `defineCommand`, from `argform/app`. Unlike other
// commands, it can hold its own handler, `run`, and a `setup` function that runs before handlers.

import type { Registry } from "../../types/registry";

/**
 * `defineCommand` marks each definition by adding a property with this symbol. A marked command,
 * and every subcommand below it, may have the options in `AppCommandOptions`. The property is
 * enumerable, so a copy such as `{ ...push, hidden: true }` is still marked.
 */
export const APP_COMMAND = Symbol.for("argform.appCommand");

/** The options that only a marked command has. `src/app` has their exact types and their docs. */
export interface AppCommandOptions {
  readonly run?: (result: object, invocation: object) => unknown;
  readonly setup?: (result: object, invocation: object) => unknown;
  readonly types?: Registry;
}

/** Whether `defineCommand` made this definition. It is safe to pass any value, even `null`. */
export function isAppCommand(definition: unknown): boolean {
  return APP_COMMAND in Object(definition);
}
