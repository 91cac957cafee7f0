import { builtins } from "..";
import { cidr, ip } from "./address";
import { date } from "./date";
import { dur } from "./duration";
import { size } from "./size";
import { url } from "./url";

export type { Cidr } from "./address";
export { cidr, date, dur, ip, size, url };

/** The built-in types, and every type of this module. */
export const extras = builtins.with(dur, ip, cidr, size, url, date);
