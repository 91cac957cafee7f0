import { createRegistry, type Registry, type TableOf } from "../registry";
import { bool } from "./bool";
import { complex } from "./complex";
import { float } from "./float";
import { byte, int, uint } from "./integer";
import { rune } from "./rune";
import { string } from "./string";

const plugins = [int, uint, rune, byte, float, complex, bool, string] as const;

/** Maps each built-in type code, such as `s`, to the TypeScript type of its values. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an interface keeps its name in hovers
export interface Builtins extends TableOf<(typeof plugins)[number]> {}

/**
 * The set of built-in types, which is the default for the `types` option. A format string refers to
 * each type by a short code: `i` and `ui` (integers), `by` (byte), `r` (character code), `f`
 * (float), `c` (complex), `b` (boolean) and `s` (string).
 *
 * Call `builtins.with` to get a set with more types. In the example, the format `"lvl i"` declares
 * two arguments: one of the new type `lvl`, and one integer.
 *
 * @example
 * ```ts
 * import { builtins, oneOf, parse } from "argform";
 *
 * const types = builtins.with(oneOf("lvl", ["debug", "info"]));
 * console.log(parse("lvl i", ["info", "3"], { types })); // [ 'info', 3 ]
 * ```
 */
export const builtins: Registry<Builtins> = createRegistry(plugins);
