import type { Registry } from "../../types/registry";

/**
 * `defineCommand` marks its definitions with this key. A marked command, and every command below
 * it, may have `run`, `setup` and `types`. The key is enumerable, so `{ ...push, hidden: true }`
 * is still marked.
 */
export const APP_COMMAND = Symbol.for("argform.appCommand");

/** The options that only a marked command has. `src/app` has their exact types and their docs. */
export interface AppCommandOptions {
  readonly run?: (result: object, invocation: object) => unknown;
  readonly setup?: (result: object, invocation: object) => unknown;
  readonly types?: Registry;
}

/** Whether `defineCommand` made this definition. The definition may not have been checked yet. */
export function isAppCommand(definition: unknown): boolean {
  return APP_COMMAND in Object(definition);
}
