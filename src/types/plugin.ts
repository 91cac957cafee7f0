// The interface that every type of argument implements, whether it is built in or a user's own.
//
// A format is a string such as `host:s port:ui16` that declares arguments. In `ui16`, `ui` is the
// type code and 16 is the bit size. The code selects a `TypePlugin`. A plugin has one or more
// `Converter` objects, which parse text, and the bit size selects one of them.

/**
 * The completions that the shell offers when the user presses Tab on a value: `"file"` for file
 * names, `"dir"` for directory names, or a function that returns the candidates.
 *
 * The function receives the text typed so far, and the values of the flags parsed so far. It may
 * return a promise if the program is started with `main` or `cli.run`. Synchronous methods such as
 * `cli.parse` do not wait for a promise.
 */
export type Completer =
  | "file"
  | "dir"
  | ((
      prefix: string,
      flags: Readonly<Record<string, unknown>>,
    ) => readonly string[] | Promise<readonly string[]>);

/** Environment variables by name, like `process.env`. */
export type Environment = Readonly<Record<string, string | undefined>>;

/** Parses text into values of one type, and formats such values as text. */
export interface Converter<Value = unknown> {
  /** The name of the type in help and messages, such as `percentage`. */
  readonly name: string;
  /**
   * Parses one argument. `bits` is the bit size in the format: 16 for `ui16`, undefined for `ui`.
   *
   * To reject the text, throw an `Error` whose message says how to correct it. The mistake is
   * reported with the code `out-of-range` for a `RangeError`, and `invalid-value` for any other.
   *
   * `env` is set only if the program passed its own environment variables as the `env` option. Few
   * types need it. The types for file paths read `HOME` from it.
   */
  parse(text: string, bits: number | undefined, env?: Environment): Value;
  /**
   * Returns text that `parse` turns back into `value`. It is used by `stringify`, which turns
   * values into arguments, and to check and show defaults. Without it, `String(value)` is tried.
   */
  format?(value: Value, bits: number | undefined): string;
  /** A short description of the accepted values for messages, such as `0 to 255`. */
  readonly range?: string;
  /** All valid texts, for help and completion. `parse` still has to reject any others. */
  readonly choices?: readonly string[];
  /** The completions to offer when the user presses Tab on a value of this type. */
  readonly complete?: Completer;
  /**
   * Set this if `parse` depends on outside state, such as whether a file exists. A default is then
   * parsed each time it is used, and not when the format or flag is defined.
   */
  readonly volatile?: boolean;
  /** The TypeScript type of the value, as text. `argform --explain` prints it. */
  readonly tsType?: string;
  /** Converts `value` for `argform --json`. Define this if JSON cannot represent the value. */
  json?(value: Value): unknown;
  /**
   * Set this to make flags of this type boolean flags, which take no argument. `parse` receives the
   * text "true" for `--x`, and "false" for `--no-x`.
   */
  readonly isSwitch?: boolean;
  /**
   * Lets a value also be given as two positional arguments, as `1 2` gives the complex number 1+2i.
   * `part` parses each of the two numbers, and `join` combines them.
   */
  readonly pair?: {
    readonly part: Converter<number>;
    join(first: number, second: number): Value;
  };
}

/** The bit sizes that may follow a type code: a list, or a function that tests a size. */
export type BitSizes = readonly number[] | ((bits: number) => boolean);

/** A type that formats can use: a type code and its converter. Create one with `defineType`. */
export interface TypePlugin<
  Code extends string = string,
  Value = unknown,
  Bits extends BitSizes = BitSizes,
  Sizes = Record<number, unknown>,
> extends Converter<Value> {
  /** The code that stands for the type in a format, such as `pct`. Only lower-case letters. */
  readonly code: Code;
  /**
   * The bit sizes that may follow the code: with `code: "x"`, `[8, 16]` allows `x8` and `x16` as
   * well as `x`. This plugin's own `parse` handles them, and receives the size as `bits`.
   */
  readonly bits?: Bits;
  /**
   * A separate converter for each bit size that needs one. Its value type may differ from the
   * plugin's own, as `i64` gives a `bigint` while `i` gives a `number`.
   */
  readonly sizes?: { readonly [Size in keyof Sizes]: Converter<Sizes[Size]> };
}

/**
 * Defines a custom type. To use its code in formats, add the type to a registry with
 * `builtins.with`, and pass that registry as the `types` option. The static type of its values is
 * the return type of `parse`.
 *
 * @throws TypeError if the plugin is malformed.
 *
 * @example
 * ```ts
 * import { builtins, defineType, parse } from "argform";
 *
 * const percent = defineType({
 *   code: "pct",
 *   name: "percentage",
 *   parse(text) {
 *     if (!/^\d+%$/.test(text)) throw new Error("write digits and a percent sign");
 *     return Number(text.slice(0, -1));
 *   },
 *   format: (value) => `${value}%`,
 * });
 *
 * console.log(parse("load:pct", ["80%"], { types: builtins.with(percent) })); // { load: 80 }
 * ```
 */
export function defineType<
  const Code extends string,
  Value,
  const Bits extends BitSizes = BitSizes,
  Sizes = Record<never, never>,
>(plugin: TypePlugin<Code, Value, Bits, Sizes>): TypePlugin<Code, Value, Bits, Sizes> {
  checkPlugin(plugin);
  return plugin;
}

/**
 * `defineType` for argform's own types. It skips the run-time check, which would slow the start of
 * every program. A test checks the built-in plugins instead.
 */
export const defineBuiltin: typeof defineType = (plugin) => plugin;

/** Throws a `TypeError` that says what is wrong if `plugin` is not a valid type plugin. */
export function checkPlugin(plugin: unknown): asserts plugin is TypePlugin {
  const code = readProperty(plugin, "code");
  if (typeof code !== "string" || !/^[a-z]+$/.test(code)) {
    const found = typeof code === "string" ? JSON.stringify(code) : typeof code;
    throw new TypeError(`a type needs a code of lower-case letters, such as "pct"; got ${found}`);
  }
  const throwNeeds = (requirement: string): never => {
    throw new TypeError(`type "${code}" needs ${requirement}`);
  };
  const bits = readProperty(plugin, "bits") ?? [];
  if (typeof bits !== "function" && !(Array.isArray(bits) && bits.every(Number.isSafeInteger))) {
    throwNeeds("a list of whole numbers or a function as its bits");
  }
  const sizes = readProperty(plugin, "sizes") ?? {};
  for (const converter of [
    plugin,
    ...Object.keys(sizes).map((size) => readProperty(sizes, size)),
  ]) {
    if (typeof readProperty(converter, "name") !== "string") throwNeeds("a name");
    if (typeof readProperty(converter, "parse") !== "function") throwNeeds("a parse function");
    if (!isCompleter(readProperty(converter, "complete") ?? "file")) {
      throwNeeds('"file", "dir" or a function as its complete');
    }
  }
}

/** Whether a value is valid as a `complete` option. */
export function isCompleter(value: unknown): boolean {
  return value === "file" || value === "dir" || typeof value === "function";
}

function readProperty(source: unknown, key: string): unknown {
  return source !== null && typeof source === "object" ? Reflect.get(source, key) : undefined;
}

/** Returns the converter for a bit size, or undefined if the plugin does not have that size. */
export function converterFor(plugin: TypePlugin, bits: number | undefined): Converter | undefined {
  if (bits === undefined) return plugin;
  const sized = plugin.sizes?.[bits];
  if (sized) return sized;
  const allowed =
    typeof plugin.bits === "function" ? plugin.bits(bits) : plugin.bits?.includes(bits);
  return allowed ? plugin : undefined;
}

/**
 * Returns the plugin's bit sizes in ascending order. Sizes that only a `bits` function allows
 * cannot be listed, and are left out.
 */
export function listedSizes(plugin: TypePlugin): number[] {
  const shared = typeof plugin.bits === "function" ? [] : (plugin.bits ?? []);
  const all = new Set([...shared, ...Object.keys(plugin.sizes ?? {}).map(Number)]);
  return [...all].sort((left, right) => left - right);
}
