// Warnings use these functions too, so this file does not import the rest of the folder.

import { escapeInvisible, quoteText } from "../../text/visible-text";
import type { Flag } from "../compile/flag";
import type { Origin } from "../scan/occurrence";

/** Names a flag in a message: `--port`, or `--port (from the config key "port")`. */
export function flagWithSource(
  flag: Flag,
  { source, key, location, shorthand, formerName, isAnswer }: Origin,
): string {
  if (source === "argv" || isAnswer) return formerName ?? (shorthand ?? flag).displayName;
  if (source === "default") return `the default of ${flag.displayName}`;
  const from =
    source === "env"
      ? `the environment variable ${escapeInvisible(formerName ?? flag.env ?? "")}`
      : (location ?? `the config key ${quoteText(key ?? flag.key)}`);
  return `${flag.displayName} (from ${from})`;
}

/** Names a flag at the start of a message. A location in a file goes first: `a.json:2:9: --port`. */
export function messageStart(flag: Flag, origin: Origin): string {
  return origin.location ? `${origin.location}: ${flag.displayName}` : flagWithSource(flag, origin);
}
