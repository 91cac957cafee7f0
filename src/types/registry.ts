import { asDeclared } from "./as-declared";
import { checkPlugin, type BitSizes, type TypePlugin } from "./plugin";

/** An immutable set of type plugins. `Table` holds their static types. */
export interface Registry<Table = unknown> {
  readonly codes: readonly string[];
  get(code: string): TypePlugin | undefined;
  /** A new registry. Throws a TypeError for a code that is taken or would change a valid format. */
  with<const Plugins extends readonly TypePlugin[]>(
    ...plugins: Plugins
  ): Registry<Table & TableOf<Plugins[number]>>;
  /** Carries `Table` for the compiler, and is never set. */
  readonly "~table"?: Table;
}

/** For each code, the value type by bit size, and under `none` without one. */
export type TableOf<Plugin extends TypePlugin> = {
  [Each in Plugin as Each["code"]]: ValuesOf<Each> & Pick<Each, "isSwitch">;
};

type ValuesOf<Plugin> =
  Plugin extends TypePlugin<string, infer Value, infer Bits, infer Sizes>
    ? Record<"none" | Exclude<SharedSizes<Bits>, keyof ByNumber<Sizes>>, Value> & ByNumber<Sizes>
    : never;

/** Inference gives the key `64` as `"64"`. */
type ByNumber<Sizes> = {
  [Key in keyof Sizes as Key extends `${infer Size extends number}` ? Size : Key]: Sizes[Key];
};

/** A plugin with no `bits` leaves that parameter as wide as it can be. */
type SharedSizes<Bits> = BitSizes extends Bits
  ? never
  : Bits extends readonly (infer Size extends number)[]
    ? Size
    : number;

export function createRegistry<Table>(plugins: readonly TypePlugin[]): Registry<Table> {
  const byCode = new Map(plugins.map((plugin) => [plugin.code, plugin]));
  const codes = Object.freeze([...byCode.keys()]);
  const extend = (...added: TypePlugin[]): unknown => {
    const taken = new Set(codes);
    for (const plugin of added) {
      checkPlugin(plugin);
      if (taken.has(plugin.code)) throw new TypeError(`the type code "${plugin.code}" is taken`);
      refuseRereading(plugin.code, codes);
      taken.add(plugin.code);
    }
    return createRegistry([...plugins, ...added]);
  };
  return asDeclared(
    Object.freeze({ codes, get: (code: string) => byCode.get(code), with: extend }),
  );
}

/** A new code changes a format if it outreaches the first of several codes written together. */
function refuseRereading(code: string, codes: readonly string[]): void {
  const candidates = [code];
  for (let cut = 1; cut < code.length; cut++) {
    const overlapping = codes.filter((other) => other.startsWith(code.slice(cut)));
    candidates.push(...overlapping.map((other) => code.slice(0, cut) + other));
  }
  for (const format of candidates) {
    const reading = splitIntoCodes(format, codes);
    if (reading?.[0] !== undefined && reading[0].length < code.length) {
      throw new TypeError(
        `the type code "${code}" would change the format "${format}", ` +
          `which reads as "${reading.join(" ")}"; choose another code`,
      );
    }
  }
}

function splitIntoCodes(word: string, codes: readonly string[]): string[] | undefined {
  if (word === "") return [];
  const matching = codes.filter((code) => word.startsWith(code));
  const first = matching.sort((left, right) => right.length - left.length)[0];
  const rest = first && splitIntoCodes(word.slice(first.length), codes);
  return rest ? [first, ...rest] : undefined;
}
