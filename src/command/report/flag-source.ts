// Names a flag in a message, together with the source of its value: the command line, an
// environment variable, a config or the default. Warnings use these functions too. This file does
// not import the rest of the folder, so that printing a warning does not load the error messages.

import { escapeInvisible, quoteText } from "../../text/visible-text";
import type { Flag } from "../compile/flag";
import type { Origin } from "../scan/occurrence";

/** Names a flag in a message: `--port`, or `--port (from the config key "port")`. */
export function describeFlagWithSource(
  flag: Flag,
  { source, key, location, shorthand, formerName, isAnswer }: Origin,
): string {
  // If the user typed the value, on the command line or at a prompt (`isAnswer`), the message names
  // the flag that the user knows. That may be an old name of this flag (`formerName`), or another
  // flag that sets this one (`shorthand`), as `--quiet` may set `--level`.
  if (source === "argv" || isAnswer) return formerName ?? (shorthand ?? flag).displayName;
  if (source === "default") return `the default of ${flag.displayName}`;
  const from =
    source === "env"
      ? `the environment variable ${escapeInvisible(formerName ?? flag.env ?? "")}`
      : (location ?? `the config key ${quoteText(key ?? flag.key)}`);
  return `${flag.displayName} (from ${from})`;
}

/**
 * Names a flag at the start of a message. If the value came from a config file, its location comes
 * first, as in a compiler's message: `a.json:2:9: --port`.
 */
export function flagErrorPrefix(flag: Flag, origin: Origin): string {
  return origin.location
    ? `${origin.location}: ${flag.displayName}`
    : describeFlagWithSource(flag, origin);
}
