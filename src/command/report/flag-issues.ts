import { countRange } from "../../runtime/count-issue";
import type { ArgumentIssue } from "../../runtime/issue";
import { typeLabel } from "../../runtime/usage";
import { readThrown, valueIssue } from "../../runtime/value-issue";
import { escapeInvisible, quoteText } from "../../text/visible-text";
import type { Flag } from "../compile/flag";
import type { CommandNode } from "../compile/command-node";
import type { FlagError } from "../resolve/parse-error";
import { NOT_AN_ENTRY } from "../resolve/occurrence-value";
import type { Origin } from "../scan/occurrence";
import type { MaskedArgv } from "./masked-argv";

export function flagIssue(
  error: FlagError,
  command: CommandNode,
  masked: MaskedArgv,
): ArgumentIssue {
  const { flag } = error;
  if (error.kind === "required") {
    const value =
      flag.shape.minArguments > 0 ? ` <${flag.options.placeholder ?? flagTypeLabel(flag)}>` : "";
    const alternative = flag.env === undefined ? "" : `; give it, or set ${flag.env}`;
    return {
      code: "missing-flag",
      message: `${flag.displayName}${value} is required${alternative}`,
      flag: flag.key,
    };
  }
  if (error.kind === "unchosen") {
    const names = [flag, ...error.others].flatMap(({ displayName, options }) =>
      options.hidden ? [] : displayName,
    );
    return {
      code: "missing-flag",
      message: `one of ${names.join(", ") || flag.displayName} is required`,
      flag: flag.key,
    };
  }
  if (error.kind === "needed") {
    const message = `${errorPrefixOf(error.requiredBy.flag, error.requiredBy)} needs ${flag.displayName} as well`;
    return { code: "missing-flag", message, flag: flag.key };
  }
  const [errorPrefix, about] = [errorPrefixOf(flag, error.origin), aboutOrigin(flag, error.origin)];
  switch (error.kind) {
    case "value": {
      const isSecret =
        flag.options.secret === true ||
        error.origin.isSecret === true ||
        masked.isMasked(error.origin.index);
      const { converter } = flag.slot;
      if (!isSecret)
        return { ...valueIssue(errorPrefix, converter, error.given, error.cause), ...about };
      return { ...secretIssue(errorPrefix, converter.name, error.cause), ...about };
    }
    case "length": {
      const message = `${errorPrefix}: expected ${countRange(flag.slot, "value")}, got ${error.length}`;
      return { code: "wrong-value-count", message, ...about };
    }
    case "conflict": {
      const message = `${errorPrefix} cannot be used with ${mentionOf(error.conflicting.flag, error.conflicting)}; give only one`;
      return { code: "conflicting-flags", message, ...about };
    }
    case "shadowed": {
      const message = `${quoteText(command.path)} has its own ${flag.displayName}, so this one has no effect; put it after the command`;
      return { code: "shadowed-flag", message, ...about };
    }
  }
}

/** With no `cause` and no reason from the plugin, since its error may quote the value. */
export function secretIssue(errorPrefix: string, type: string, cause: unknown): ArgumentIssue {
  const { reason, outOfRange } = readThrown(cause);
  const verdict = `${outOfRange ? "out of range for" : "not a valid"} ${escapeInvisible(type)}`;
  const message = `${errorPrefix}: the secret value is ${reason === NOT_AN_ENTRY ? reason : verdict}`;
  return { code: outOfRange ? "out-of-range" : "invalid-value", message };
}

/** A secret's choices are secrets too. */
export function flagTypeLabel({ slot, options }: Flag): string {
  return options.secret ? escapeInvisible(slot.converter.name) : typeLabel(slot);
}

/** The flag as a message names it: `--port`, or `--port (from the config key "port")`. */
function mentionOf(flag: Flag, { source, key, location, shorthand, isAnswer }: Origin): string {
  if (source === "argv" || isAnswer) return (shorthand ?? flag).displayName;
  if (source === "default") return `the default of ${flag.displayName}`;
  const from =
    source === "env"
      ? `the environment variable ${escapeInvisible(flag.env ?? "")}`
      : (location ?? `the config key ${quoteText(key ?? flag.key)}`);
  return `${flag.displayName} (from ${from})`;
}

/** The same at the start of a message, where a place in a file comes first. */
function errorPrefixOf(flag: Flag, origin: Origin): string {
  return origin.location ? `${origin.location}: ${flag.displayName}` : mentionOf(flag, origin);
}

export function aboutOrigin({ key }: Flag, { source, index }: Origin): Partial<ArgumentIssue> {
  if (source === "default") return { flag: key };
  return index === undefined ? { flag: key, source } : { flag: key, source, index };
}
