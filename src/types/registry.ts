// A registry is the set of types that a format may use. A format is a string such as
// `host:s port:ui16` that declares arguments. In `ui16`, `ui` is the type code and 16 is the bit
// size. Each code is implemented by a plugin, an object whose `parse` turns text into a value.
//
// Codes may be written without spaces between them. The code `i` is an integer and `s` is a string,
// so the formats "is" and "i s" both declare an integer and then a string.

import { asDeclared } from "./as-declared";
import { checkPlugin, type BitSizes, type TypePlugin } from "./plugin";

/**
 * An immutable set of types that formats can use. Start from `builtins` (the standard types) or
 * `extras` (those and more), add types with `with`, and pass the result as the `types` option.
 * `Table` tells the compiler each code's value type, such as `string` for `s`.
 */
export interface Registry<Table = unknown> {
  /** The type codes, in the order in which they were added. */
  readonly codes: readonly string[];
  /** Returns the plugin for a type code, or undefined if there is none. */
  get(code: string): TypePlugin | undefined;
  /**
   * Returns a new registry that also has `plugins`.
   *
   * @throws TypeError if a code is already taken, or would change the meaning of a valid format.
   *   For example, a code "si" is refused, because that format means `s` and then `i`.
   *
   * @example
   * ```ts
   * import { builtins, parse } from "argform";
   * import { dur } from "argform/extras";
   *
   * console.log(parse("dur", ["1.5s"], { types: builtins.with(dur) })); // [ 1500 ]
   * ```
   */
  with<const Plugins extends readonly TypePlugin[]>(
    ...plugins: Plugins
  ): Registry<Table & TableOf<Plugins[number]>>;
  /** Lets the compiler infer `Table` from a registry. The property does not exist at run time. */
  readonly "~table"?: Table;
}

/**
 * Maps the code of each plugin to its value types, keyed by bit size. The key `none` is for the
 * code without a bit size. For example, the entry for `i` includes `{ none: number; 64: bigint }`.
 */
export type TableOf<Plugin extends TypePlugin> = {
  [Member in Plugin as Member["code"]]: ValueTypesBySize<Member> & Pick<Member, "isSwitch">;
};

type ValueTypesBySize<Plugin> =
  Plugin extends TypePlugin<string, infer Value, infer Bits, infer Sizes>
    ? Record<"none" | Exclude<SharedSizes<Bits>, keyof WithNumericKeys<Sizes>>, Value> &
        WithNumericKeys<Sizes>
    : never;

/**
 * Turns keys such as `"64"` into numbers. A plugin's `sizes` has a separate converter for some bit
 * sizes, as in `{ 64: … }`, and the compiler infers those keys as strings.
 */
type WithNumericKeys<Sizes> = {
  [Key in keyof Sizes as Key extends `${infer Size extends number}` ? Size : Key]: Sizes[Key];
};

/**
 * The bit sizes in a plugin's `bits` property, whose type is `Bits`. They share the plugin's
 * `parse` and its value type, unlike those in `sizes`, which each have their own converter.
 *
 * - A list such as `[8, 16]` gives `8 | 16`.
 * - A function that tests a size gives `number`.
 * - A plugin without `bits` gives `never`. The compiler has nothing to infer `Bits` from in that
 *   case, and falls back to the whole union `BitSizes`, which the first condition detects.
 */
type SharedSizes<Bits> = BitSizes extends Bits
  ? never
  : Bits extends readonly (infer Size extends number)[]
    ? Size
    : number;

/** Creates a registry without checking `plugins`. Plugins added later by `with` are checked. */
export function createRegistry<Table>(plugins: readonly TypePlugin[]): Registry<Table> {
  const byCode = new Map(plugins.map((plugin) => [plugin.code, plugin]));
  const codes = Object.freeze([...byCode.keys()]);
  const extend = (...added: TypePlugin[]): unknown => {
    const taken = new Set(codes);
    for (const plugin of added) {
      checkPlugin(plugin);
      if (taken.has(plugin.code)) throw new TypeError(`the type code "${plugin.code}" is taken`);
      checkKeepsFormats(plugin.code, codes);
      taken.add(plugin.code);
    }
    return createRegistry([...plugins, ...added]);
  };
  return asDeclared(
    Object.freeze({ codes, get: (code: string) => byCode.get(code), with: extend }),
  );
}

/**
 * Throws if adding `code` would change the meaning of a format that is valid with `codes`.
 *
 * The parser always takes the longest code that matches, so a new code can break a format in two
 * ways. This function builds the formats that could break in each way, and tests them.
 *
 * - The new code spells several existing codes. The format "si" means `s` and then `i`, but a new
 *   code "si" would match all of it.
 * - The new code ends inside an existing code. The format "sui" means `s` and then `ui`, but with a
 *   new code "su" it would be read as `su` and then `i`.
 */
function checkKeepsFormats(code: string, codes: readonly string[]): void {
  const candidates = [code];
  for (let split = 1; split < code.length; split++) {
    const overlapping = codes.filter((other) => other.startsWith(code.slice(split)));
    candidates.push(...overlapping.map((other) => code.slice(0, split) + other));
  }
  for (const format of candidates) {
    const parsedCodes = splitIntoCodes(format, codes);
    if (parsedCodes?.[0] !== undefined && parsedCodes[0].length < code.length) {
      throw new TypeError(
        `the type code "${code}" would change the format "${format}", ` +
          `which reads as "${parsedCodes.join(" ")}"; choose another code`,
      );
    }
  }
}

/** Splits text into codes as the parser does, longest first. Returns undefined if that fails. */
function splitIntoCodes(text: string, codes: readonly string[]): string[] | undefined {
  if (text === "") return [];
  const matching = codes.filter((code) => text.startsWith(code));
  const first = matching.sort((left, right) => right.length - left.length)[0];
  const rest = first && splitIntoCodes(text.slice(first.length), codes);
  return rest ? [first, ...rest] : undefined;
}
