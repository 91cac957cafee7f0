// Writes the messages for errors about a flag's value, such as `--host <string> is required`. Each
// message is returned in an issue, an object that also has an error code and says which flag is
// meant.

import { describeAllowedCount } from "../../runtime/count-issue";
import type { ArgumentIssue } from "../../runtime/issue";
import { typeText } from "../../runtime/usage";
import { readThrown, buildInvalidValueIssue } from "../../runtime/value-issue";
import { escapeInvisible, quoteText } from "../../text/visible-text";
import type { Flag } from "../compile/flag";
import type { ParseState } from "../resolve/fold";
import type { FlagError } from "../resolve/parse-error";
import { INVALID_ENTRY_REASON } from "../resolve/occurrence-value";
import type { Origin } from "../scan/occurrence";
import { describeFlagWithSource, flagErrorPrefix } from "./flag-source";
import type { MaskedArgv } from "./masked-argv";

/**
 * Builds the issue for a flag that is missing, has an invalid value, or conflicts with another
 * flag. Such errors are found after the command line, the environment and the config have all been
 * read. `masked` says which arguments must not be quoted because they may be secrets.
 */
export function buildFlagIssue(
  error: FlagError,
  { scan, searched }: ParseState,
  masked: MaskedArgv,
): ArgumentIssue {
  const { flag } = error;
  if (error.kind === "required") {
    const value =
      flag.shape.minArguments > 0 ? ` <${flag.options.placeholder ?? flagTypeLabel(flag)}>` : "";
    // `searched` lists the config files that the program looked for, whether or not they exist.
    const inConfig = searched?.length ? `${quoteText(flag.key)} in a config file` : undefined;
    const ways = [flag.env, inConfig].flatMap((name) => (name ? `, or set ${name}` : []));
    const alternative = ways.length > 0 ? `; give it${ways.join("")}` : "";
    return {
      code: "missing-flag",
      message: `${flag.displayName}${value} is required${alternative}`,
      flag: flag.key,
    };
  }
  // The option `atLeastOne` lists several flags, and the user gave none of them.
  if (error.kind === "none-of-group") {
    const names = [flag, ...error.others].flatMap(({ displayName, options }) =>
      options.hidden ? [] : displayName,
    );
    return {
      code: "missing-flag",
      message: `one of ${names.join(", ") || flag.displayName} is required`,
      flag: flag.key,
    };
  }
  // The user gave the flag `requiredBy`, which is only allowed together with this missing flag.
  if (error.kind === "needed") {
    const message = `${flagErrorPrefix(error.requiredBy.flag, error.requiredBy)} needs ${flag.displayName} as well`;
    return { code: "missing-flag", message, flag: flag.key };
  }
  // `errorPrefix` names the flag and the source of its value at the start of the message. `fields`
  // has the same facts as properties of the issue.
  const errorPrefix = flagErrorPrefix(flag, error.origin);
  const fields = originFields(flag, error.origin);
  switch (error.kind) {
    case "value": {
      const isSecret =
        flag.options.secret === true ||
        error.origin.isSecret === true ||
        masked.isSecret(error.origin.index);
      const { converter } = flag.slot;
      const issue = isSecret
        ? buildHiddenValueIssue(errorPrefix, converter.name, error.cause)
        : buildInvalidValueIssue(errorPrefix, converter, error.given, error.cause);
      return { ...issue, ...fields };
    }
    case "length": {
      const message = `${errorPrefix}: expected ${describeAllowedCount(flag.slot, "value")}, got ${error.length}`;
      return { code: "wrong-value-count", message, ...fields };
    }
    case "conflict": {
      const message = `${errorPrefix} cannot be used with ${describeFlagWithSource(error.conflicting.flag, error.conflicting)}; give only one`;
      return { code: "conflicting-flags", message, ...fields };
    }
    // In `tool --out a build`, the `--out` is the flag of `tool`. If `build` declares its own
    // `--out` with another type, the value `a` cannot be used.
    case "shadowed": {
      const message = `${quoteText(scan.command.path)} has its own ${flag.displayName}, so this one has no effect; put it after the command`;
      return { code: "shadowed-flag", message, ...fields };
    }
  }
}

/**
 * Builds the issue for an invalid value that must not be shown, with a message such as
 * `--pin: the secret value is not a valid int`. Here `errorPrefix` is `--pin`, `subject` is
 * `the secret value` and `type` is `int`.
 *
 * `cause` is the error that the type's parser threw. That error may quote the value, so neither the
 * error nor its text is copied into the issue.
 */
export function buildHiddenValueIssue(
  errorPrefix: string,
  type: string,
  cause: unknown,
  subject = "the secret value",
): ArgumentIssue {
  const { reason, outOfRange } = readThrown(cause);
  const verdict = `${outOfRange ? "out of range for" : "not a valid"} ${escapeInvisible(type)}`;
  const message = `${errorPrefix}: ${subject} is ${reason === INVALID_ENTRY_REASON ? reason : verdict}`;
  return { code: outOfRange ? "out-of-range" : "invalid-value", message };
}

/**
 * Returns a flag's type as help and messages show it: a name such as `uint16`, or the allowed
 * values, such as `auto|never`. A secret flag always gets the name, because its allowed values are
 * secrets too.
 */
export function flagTypeLabel({ slot, options }: Flag): string {
  return options.secret ? escapeInvisible(slot.converter.name) : typeText(slot);
}

/**
 * Returns the fields of an issue that say which flag it is about, and where the value came from.
 */
export function originFields({ key }: Flag, { source, index }: Origin): Partial<ArgumentIssue> {
  if (source === "default") return { flag: key };
  return index === undefined ? { flag: key, source } : { flag: key, source, index };
}
