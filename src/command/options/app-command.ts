/**
 * `defineCommand` marks its definitions with this key. A marked command, and every command below
 * it, may have `run`, `setup` and `types`. The key is enumerable, so `{ ...push, hidden: true }`
 * is still marked.
 */
export const APP_COMMAND = Symbol.for("argform.appCommand");
