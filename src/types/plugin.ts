/** `flags` holds the values so far. Only `run` waits for a promise. */
export type Completer =
  | "file"
  | "dir"
  | ((
      prefix: string,
      flags: Readonly<Record<string, unknown>>,
    ) => readonly string[] | Promise<readonly string[]>);

/** Turns text into values of one type, and back. */
export interface Converter<Value = unknown> {
  /** What messages and help call the type. */
  readonly name: string;
  /** Throws an Error whose message is the reason; a `RangeError` if the value does not fit. */
  parse(text: string, bits: number | undefined): Value;
  /** The way back: text that `parse` reads as `value`. */
  format?(value: Value, bits: number | undefined): string;
  /** What is accepted, in a few words: `0 to 255`. */
  readonly range?: string;
  /** Every valid text, for help and completion. */
  readonly choices?: readonly string[];
  /** What a shell offers for it: names of files or folders, or the words that a function gives. */
  readonly complete?: Completer;
  /** Whether `parse` consults the world, so that a default is read only when it is used. */
  readonly volatile?: boolean;
  /** The value's TypeScript type, for `argform --explain`. */
  readonly tsType?: string;
  /** What `argform --json` prints in place of the value. */
  json?(value: Value): unknown;
  /** As a flag it takes no word: `--x` is parsed as `true`, and `--no-x` as `false`. */
  readonly isSwitch?: boolean;
  /** A value that may also be given as two arguments, each a number. */
  readonly pair?: {
    readonly part: Converter<number>;
    join(first: number, second: number): Value;
  };
}

export type BitSizes = readonly number[] | ((bits: number) => boolean);

/** A type code and its converter. */
export interface TypePlugin<
  Code extends string = string,
  Value = unknown,
  Bits extends BitSizes = BitSizes,
  Sizes = Record<number, unknown>,
> extends Converter<Value> {
  /** Lower-case letters. */
  readonly code: Code;
  /** The bit sizes that this converter handles itself. */
  readonly bits?: Bits;
  /** Bit sizes with a converter of their own, and so with a value type of their own. */
  readonly sizes?: { readonly [Size in keyof Sizes]: Converter<Sizes[Size]> };
}

/** Checks a plugin and infers its static types. Throws a TypeError if it is malformed. */
export function defineType<
  const Code extends string,
  Value,
  const Bits extends BitSizes = BitSizes,
  Sizes = Record<never, never>,
>(plugin: TypePlugin<Code, Value, Bits, Sizes>): TypePlugin<Code, Value, Bits, Sizes> {
  checkPlugin(plugin);
  return plugin;
}

/** The same without the check, which every start would pay for. The tests make it instead. */
export const defineBuiltin: typeof defineType = (plugin) => plugin;

export function checkPlugin(plugin: unknown): asserts plugin is TypePlugin {
  const code = field(plugin, "code");
  if (typeof code !== "string" || !/^[a-z]+$/.test(code)) {
    const found = typeof code === "string" ? JSON.stringify(code) : typeof code;
    throw new TypeError(`a type needs a code of lower-case letters, such as "pct"; got ${found}`);
  }
  const refuse = (need: string): never => {
    throw new TypeError(`type "${code}" needs ${need}`);
  };
  const bits = field(plugin, "bits") ?? [];
  if (typeof bits !== "function" && !(Array.isArray(bits) && bits.every(Number.isSafeInteger))) {
    refuse("a list of whole numbers or a function as its bits");
  }
  const sizes = field(plugin, "sizes") ?? {};
  for (const converter of [plugin, ...Object.keys(sizes).map((size) => field(sizes, size))]) {
    if (typeof field(converter, "name") !== "string") refuse("a name");
    if (typeof field(converter, "parse") !== "function") refuse("a parse function");
    if (!isCompleter(field(converter, "complete") ?? "file")) {
      refuse('"file", "dir" or a function as its complete');
    }
  }
}

export function isCompleter(value: unknown): boolean {
  return value === "file" || value === "dir" || typeof value === "function";
}

function field(source: unknown, key: string): unknown {
  return source !== null && typeof source === "object" ? Reflect.get(source, key) : undefined;
}

/** The converter that handles a bit size, or undefined if the plugin refuses the size. */
export function converterFor(plugin: TypePlugin, bits: number | undefined): Converter | undefined {
  if (bits === undefined) return plugin;
  const sized = plugin.sizes?.[bits];
  if (sized) return sized;
  const allowed =
    typeof plugin.bits === "function" ? plugin.bits(bits) : plugin.bits?.includes(bits);
  return allowed ? plugin : undefined;
}

/** The bit sizes that a plugin lists. A predicate lists none. */
export function listedSizes(plugin: TypePlugin): number[] {
  const shared = typeof plugin.bits === "function" ? [] : (plugin.bits ?? []);
  const all = new Set([...shared, ...Object.keys(plugin.sizes ?? {}).map(Number)]);
  return [...all].sort((left, right) => left - right);
}
