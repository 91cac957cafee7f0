import { countRange } from "../../runtime/count-issue";
import type { ArgumentIssue } from "../../runtime/issue";
import { typeTerm } from "../../runtime/usage";
import { readThrown, valueIssue } from "../../runtime/value-issue";
import { escapeInvisible, show } from "../../text/visible-text";
import type { Flag } from "../compile/flag";
import type { Level } from "../compile/command-node";
import type { FlagFault } from "../resolve/parse-error";
import { NOT_AN_ENTRY } from "../resolve/occurrence-value";
import type { Origin } from "../scan/occurrence";
import type { ShownLine } from "./masked-argv";

export function flagIssue(fault: FlagFault, level: Level, shown: ShownLine): ArgumentIssue {
  const { flag } = fault;
  if (fault.kind === "required") {
    const value =
      flag.shape.least > 0 ? ` <${flag.options.placeholder ?? flagTypeTerm(flag)}>` : "";
    const alternative = flag.env === undefined ? "" : `; give it, or set ${flag.env}`;
    return {
      code: "missing-flag",
      message: `${flag.long}${value} is required${alternative}`,
      flag: flag.key,
    };
  }
  if (fault.kind === "unchosen") {
    const names = [flag, ...fault.others].flatMap(({ long, options }) =>
      options.hidden ? [] : long,
    );
    return {
      code: "missing-flag",
      message: `one of ${names.join(", ") || flag.long} is required`,
      flag: flag.key,
    };
  }
  if (fault.kind === "needed") {
    const message = `${placeOf(fault.asker.flag, fault.asker)} needs ${flag.long} as well`;
    return { code: "missing-flag", message, flag: flag.key };
  }
  const [place, about] = [placeOf(flag, fault.origin), aboutOrigin(flag, fault.origin)];
  switch (fault.kind) {
    case "value": {
      const isSecret =
        flag.options.secret === true ||
        fault.origin.isSecret === true ||
        shown.isMasked(fault.origin.index);
      const { converter } = flag.slot;
      if (!isSecret) return { ...valueIssue(place, converter, fault.given, fault.cause), ...about };
      return { ...secretIssue(place, converter.name, fault.cause), ...about };
    }
    case "length": {
      const message = `${place}: expected ${countRange(flag.slot, "value")}, got ${fault.length}`;
      return { code: "wrong-value-count", message, ...about };
    }
    case "conflict": {
      const message = `${place} cannot be used with ${mentionOf(fault.rival.flag, fault.rival)}; give only one`;
      return { code: "conflicting-flags", message, ...about };
    }
    case "shadowed": {
      const message = `${show(level.path)} has its own ${flag.long}, so this one has no effect; put it after the command`;
      return { code: "shadowed-flag", message, ...about };
    }
  }
}

/** With no `cause` and no reason from the plugin, since its error may quote the value. */
export function secretIssue(place: string, type: string, cause: unknown): ArgumentIssue {
  const { reason, outOfRange } = readThrown(cause);
  const verdict = `${outOfRange ? "out of range for" : "not a valid"} ${escapeInvisible(type)}`;
  const message = `${place}: the secret value is ${reason === NOT_AN_ENTRY ? reason : verdict}`;
  return { code: outOfRange ? "out-of-range" : "invalid-value", message };
}

/** A secret's choices are secrets too. */
export function flagTypeTerm({ slot, options }: Flag): string {
  return options.secret ? escapeInvisible(slot.converter.name) : typeTerm(slot);
}

/** The flag as a message names it: `--port`, or `--port (from the config key "port")`. */
function mentionOf(flag: Flag, { source, key, location, via, isAnswer }: Origin): string {
  if (source === "argv" || isAnswer) return (via ?? flag).long;
  if (source === "default") return `the default of ${flag.long}`;
  const from =
    source === "env"
      ? `the environment variable ${escapeInvisible(flag.env ?? "")}`
      : (location ?? `the config key ${show(key ?? flag.key)}`);
  return `${flag.long} (from ${from})`;
}

/** The same at the start of a message, where a place in a file comes first. */
function placeOf(flag: Flag, origin: Origin): string {
  return origin.location ? `${origin.location}: ${flag.long}` : mentionOf(flag, origin);
}

export function aboutOrigin({ key }: Flag, { source, index }: Origin): Partial<ArgumentIssue> {
  if (source === "default") return { flag: key };
  return index === undefined ? { flag: key, source } : { flag: key, source, index };
}
