import { builtins } from "..";
import { cidr, ip } from "./address";
import { date } from "./date";
import { dur } from "./duration";
import { size } from "./size";
import { url } from "./url";

export type { Cidr } from "./address";
export { json, type Json } from "./json";
export { regex } from "./regex";
export { cidr, date, dur, ip, size, url };

/** The built-in types and these six. It never grows, since a user may have taken any other code. */
export const extras = builtins.with(dur, ip, cidr, size, url, date);
