import { countRange } from "../../runtime/count-issue";
import type { ArgumentIssue } from "../../runtime/issue";
import { typeText } from "../../runtime/usage";
import { readThrown, valueIssue } from "../../runtime/value-issue";
import { escapeInvisible, quoteText } from "../../text/visible-text";
import type { Flag } from "../compile/flag";
import type { CommandNode } from "../compile/command-node";
import type { FlagError } from "../resolve/parse-error";
import { NOT_AN_ENTRY } from "../resolve/occurrence-value";
import type { Origin } from "../scan/occurrence";
import { flagWithSource, messageStart } from "./flag-source";
import type { MaskedArgv } from "./masked-argv";

/**
 * The issue for an error that was found after all sources were combined: a flag is missing, has an
 * invalid value, or conflicts with another flag.
 */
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
    const message = `${messageStart(error.requiredBy.flag, error.requiredBy)} needs ${flag.displayName} as well`;
    return { code: "missing-flag", message, flag: flag.key };
  }
  const errorPrefix = messageStart(flag, error.origin);
  const fields = originFields(flag, error.origin);
  switch (error.kind) {
    case "value": {
      const isSecret =
        flag.options.secret === true ||
        error.origin.isSecret === true ||
        masked.isSecret(error.origin.index);
      const { converter } = flag.slot;
      const issue = isSecret
        ? hiddenValueIssue(errorPrefix, converter.name, error.cause)
        : valueIssue(errorPrefix, converter, error.given, error.cause);
      return { ...issue, ...fields };
    }
    case "length": {
      const message = `${errorPrefix}: expected ${countRange(flag.slot, "value")}, got ${error.length}`;
      return { code: "wrong-value-count", message, ...fields };
    }
    case "conflict": {
      const message = `${errorPrefix} cannot be used with ${flagWithSource(error.conflicting.flag, error.conflicting)}; give only one`;
      return { code: "conflicting-flags", message, ...fields };
    }
    case "shadowed": {
      const message = `${quoteText(command.path)} has its own ${flag.displayName}, so this one has no effect; put it after the command`;
      return { code: "shadowed-flag", message, ...fields };
    }
  }
}

/**
 * The issue for an invalid value that must not be shown. The error that the type threw may quote
 * the value, so the issue has neither that error's text nor a `cause`. `subject` is what the
 * message calls the value.
 */
export function hiddenValueIssue(
  errorPrefix: string,
  type: string,
  cause: unknown,
  subject = "the secret value",
): ArgumentIssue {
  const { reason, outOfRange } = readThrown(cause);
  const verdict = `${outOfRange ? "out of range for" : "not a valid"} ${escapeInvisible(type)}`;
  const message = `${errorPrefix}: ${subject} is ${reason === NOT_AN_ENTRY ? reason : verdict}`;
  return { code: outOfRange ? "out-of-range" : "invalid-value", message };
}

/**
 * Returns a flag's type as help and messages show it, such as `uint16` or `auto|never`. The choices
 * of a secret flag are secrets too, so such a flag gets only the name of its type.
 */
export function flagTypeLabel({ slot, options }: Flag): string {
  return options.secret ? escapeInvisible(slot.converter.name) : typeText(slot);
}

/** Returns the fields of an issue that say which flag it is about, and where the value came from. */
export function originFields({ key }: Flag, { source, index }: Origin): Partial<ArgumentIssue> {
  if (source === "default") return { flag: key };
  return index === undefined ? { flag: key, source } : { flag: key, source, index };
}
