import { createRegistry, type Registry, type TableOf } from "../registry";
import { bool } from "./bool";
import { complex } from "./complex";
import { float } from "./float";
import { byte, int, uint } from "./integer";
import { rune } from "./rune";
import { string } from "./string";

const plugins = [int, uint, rune, byte, float, complex, bool, string] as const;

/** The static types of the built-in codes. */
// eslint-disable-next-line @typescript-eslint/no-empty-object-type -- an interface keeps its name in hovers
export interface Builtins extends TableOf<(typeof plugins)[number]> {}

export const builtins: Registry<Builtins> = createRegistry(plugins);
