// Writes the messages for errors that are found by the scan, the step that splits argv into
// commands, flags and positional arguments. The errors are an unknown command, a flag that lacks
// its value, and a value given to a flag that takes none. Unknown flags are in unknown-flag.ts.
//
// Each function returns its message in an issue, an object that also has an error code. Arguments
// are quoted from `masked`, which has a copy of argv with `***` in place of secrets.

import { describeAllowedCount } from "../../runtime/count-issue";
import type { ArgumentIssue } from "../../runtime/issue";
import { escapeInvisible, maskPassword, shorten, quoteText } from "../../text/visible-text";
import { didYouMean } from "../options/advice";
import type { CommandNode } from "../compile/command-node";
import { negationText } from "../compile/presets";
import { visibleCommands } from "../compile/tree";
import type { ScanContext, ScanError } from "../scan/occurrence";
import { nameBeforeEquals } from "../scan/classify-argument";
import { flagTypeLabel, originFields } from "./flag-issues";
import type { MaskedArgv } from "./masked-argv";

/** The member of the `ScanError` union that has this `kind`. */
export type ScanErrorOf<Kind> = Extract<ScanError, { kind: Kind }>;

/**
 * Builds the issue for a command name that does not exist. The message suggests a similar name, or
 * else lists all the commands.
 */
export function buildUnknownCommandIssue(
  error: ScanErrorOf<"unknown-command">,
  masked: MaskedArgv,
): ArgumentIssue {
  const { command, index } = error;
  const name = String(masked.argv[index]);
  const message = unknownCommandMessage(command, name, booleanValueAdvice(error, masked, index));
  return { code: "unknown-command", message, index };
}

/**
 * Writes the message for a `name` that is not a subcommand of `parent`. The message ends with
 * `advice`. If that is empty, the message suggests a similar subcommand, or else lists them all.
 */
export function unknownCommandMessage(parent: CommandNode, name: string, advice = ""): string {
  const hint = advice || didYouMean(name, visibleCommands(parent)) || commandListAdvice(parent);
  return `unknown command ${quoteText(name)}${hint}`;
}

function commandListAdvice(command: CommandNode): string {
  const names = visibleCommands(command);
  if (names.length > 0) return `; the commands are ${names.join(", ")}`;
  return command.path ? `; ${quoteText(command.path)} has no subcommands` : "";
}

/** Builds the issue for a flag with too few values, such as `--name` in `--name --all`. */
export function buildMissingValueIssue(
  { flag, index, suggestion, isNextValue }: ScanErrorOf<"missing-value">,
  masked: MaskedArgv,
): ArgumentIssue {
  const { displayName, shape } = flag;
  const needed = shape.minArguments === 1 ? "a value" : describeAllowedCount(flag.slot, "value");
  let message = `${displayName} needs ${needed} (${flagTypeLabel(flag)})`;
  if (suggestion !== undefined) {
    message += `; did you mean the flag ${quoteText(suggestion)} after it?`;
  }
  if (isNextValue && !flag.options.secret && !masked.isSecret(index + 1)) {
    const next = masked.argv[index + 1] ?? "";
    const attached = `${displayName}=${escapeInvisible(shorten(maskPassword(next)))}`;
    message += suggestion === undefined ? "; if" : " If";
    message += ` ${quoteText(next)} is the value, write ${attached}`;
  } else if (shape.accepts === "none") {
    message += `; write it as ${displayName}=VALUE`;
  }
  return { code: "missing-value", message, ...originFields(flag, { source: "argv", index }) };
}

/** Builds the issue for a value attached to a flag that takes none, as in `--no-color=true`. */
export function buildUnexpectedValueIssue(
  { flag, index, command }: ScanErrorOf<"unexpected-value">,
  masked: MaskedArgv,
): ArgumentIssue {
  const name = nameBeforeEquals(masked.argv[index] ?? "");
  // For `--no-color=x`, the message can suggest `--color=false`, except in three cases:
  //
  // - With the option `negated`, `--no-color` gives a value that the author chose, and not false.
  // - A flag with the option `sets` only sets other flags, and has no value of its own.
  // - A program with `syntax: "getopt"` does not accept `=false`.
  const canBeSetToOff = !flag.negated && !flag.sets && !command.context.isGetopt;
  const alternative = canBeSetToOff ? `, or ${flag.displayName}=${negationText(flag.shape)}` : "";
  const message = `${name} takes no value; write it alone${alternative}`;
  return { code: "unexpected-value", message, ...originFields(flag, { source: "argv", index }) };
}

/**
 * Users often type `--force false`, although a boolean flag does not take the next argument as its
 * value. If the argument at `index` is such a `true` or `false`, returns advice to append to the
 * message, such as to write `--force=false`. Otherwise returns "".
 */
export function booleanValueAdvice(
  { command, nameTable }: ScanContext,
  { argv }: MaskedArgv,
  index: number,
): string {
  const arg: unknown = argv[index];
  if (typeof arg !== "string" || !/^(?:true|false)$/i.test(arg)) return "";
  const name = argv[index - 1] ?? "";
  const previous = nameTable.get(name);
  if (previous?.flag.shape.minArguments !== 0) return "";

  const { flag, negated } = previous;
  if (flag.sets ?? command.context.isGetopt) return `; ${name} takes no value`;
  if (flag.shape.effect === "count")
    return "; a counted flag does not take the next argument as its value";
  const isTrue = arg.toLowerCase() === "true";
  const fix = negated && isTrue ? `${name} alone` : `${flag.displayName}=${isTrue !== negated}`;
  return `; a boolean flag does not take the next argument as its value, so write ${fix}`;
}
