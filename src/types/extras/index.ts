// The entry point `argform/extras`: more types for arguments, such as durations and URLs. They are
// not built in, so that a program which does not use them does not load them. Each type has a type
// code, such as the `dur` in `timeout:dur`. A registry is a set of types.

import { builtins } from "..";
import { cidr, ip } from "./address";
import { date } from "./date";
import { dur } from "./duration";
import { size } from "./size";
import { url } from "./url";

// The value of a `cidr` argument, which is a range of IP addresses such as `10.0.0.0/8`.
export type { Cidr } from "./address";
// `json` parses an argument as JSON, and `regex` as a regular expression. The registry `extras`,
// below, includes neither. To use them, write `extras.with(json, regex)`.
export { json, type Json } from "./json";
export { regex } from "./regex";
// The types of the registry `extras`, for adding only some of them, as in `builtins.with(dur)`.
// `dur` is a duration, and `size` is a number of bytes such as `2KiB`.
export { cidr, date, dur, ip, size, url };

/**
 * A registry with the built-in types, plus `dur`, `ip`, `cidr`, `size`, `url` and `date`. Pass it
 * as the `types` option.
 *
 * No release will add a code to this registry, because the code could clash with one of yours.
 * Other types are exported separately, and added with `extras.with(regex, json)`.
 *
 * @example
 * ```ts
 * import { parse } from "argform";
 * import { extras } from "argform/extras";
 *
 * const values = parse("timeout:dur limit:size", ["1m30s", "2KiB"], { types: extras });
 * console.log(values); // { timeout: 90000, limit: 2048 }
 * ```
 */
export const extras = builtins.with(dur, ip, cidr, size, url, date);
