// Writes the messages for positional arguments that are missing, surplus or invalid. Where the
// cause can be guessed, advice is appended to the message, such as
// `; did you mean the command "push"?`.
//
// `scan` is the command line after it has been split into flags and positional arguments. `masked`
// has a copy of argv with `***` in place of secrets, and messages quote only that copy.

import type { BindingError } from "../../runtime/bind";
import { argumentPrefix, buildBindingIssue } from "../../runtime/binding-issue";
import type { ArgumentIssue } from "../../runtime/issue";
import { nearest } from "../../text/nearest";
import { quoteText } from "../../text/visible-text";
import { visibleCommands } from "../compile/tree";
import type { Scan } from "../scan/scan";
import { buildHiddenValueIssue } from "./flag-issues";
import { booleanValueAdvice, unknownCommandMessage } from "./scan-issues";
import type { MaskedArgv } from "./masked-argv";

/**
 * Builds the issue for positional arguments that do not match what the command declares. The option
 * `args` declares the ordinary ones, and the option `rest` declares those after `--`.
 *
 * An index in `error` counts only positional arguments, whereas the issue's `index` is an index in
 * argv. In `--force a b`, the argument `b` has the index 1 in the error, and 2 in the issue.
 */
export function buildPositionalIssue(
  error: BindingError,
  scan: Scan,
  masked: MaskedArgv,
): ArgumentIssue {
  if (error.kind === "argument-default") return buildBindingIssue(error);
  const { positionalIndexes, command, flagsEnd } = scan;
  const { length } = masked.argv;
  const isRest = error.args !== scan.positionals;
  // The issue for a missing argument points to where the argument should have been typed. If the
  // command has `rest` and argv has a `--`, the ordinary arguments end there, so the issue points
  // to the `--` (`flagsEnd`). Otherwise it points to the end of argv.
  const missingIndex = (command.rest ? flagsEnd : undefined) ?? length;
  const toArgvIndex = (position: number): number =>
    isRest ? length - error.args.length + position : (positionalIndexes[position] ?? missingIndex);

  let issue: ArgumentIssue;
  if (error.kind === "argument-count") {
    const args = error.args.map((_arg, position) => masked.argv[toArgvIndex(position)]);
    issue = buildBindingIssue({ ...error, args });
  } else if (masked.isMasked(toArgvIndex(error.index))) {
    const { slot, index, cause } = error;
    // `undefined` selects the default subject, "the secret value". Any other masked argument is
    // hidden only because it may be the value of an unknown flag.
    const subject = masked.isSecret(toArgvIndex(index)) ? undefined : "the hidden value";
    const prefix = argumentPrefix(slot, index);
    issue = { ...buildHiddenValueIssue(prefix, slot.converter.name, cause, subject), index };
  } else {
    issue = buildBindingIssue(error);
  }
  const index = toArgvIndex(issue.index ?? 0);
  if (isRest) return { ...issue, message: `after "--": ${issue.message}`, index };

  // The mistake may be a flag's value that was read as a positional argument, as the `false` of
  // `--force false` is. If there are too many arguments, each one is checked for that mistake.
  // Otherwise only the argument that the issue points to is checked.
  const suspects = issue.code === "too-many-arguments" ? positionalIndexes : [index];
  const valueAdvice = flagValueAdvice(scan, masked, suspects);
  if (valueAdvice) return { ...issue, message: issue.message + valueAdvice, index };

  // In `site biuld`, the mistyped command name goes to the default command as a positional
  // argument. If that command takes none, the user must have meant a command.
  const mustBeCommand =
    command.args.max === 0 &&
    visibleCommands(scan.namedCommand).length > 0 &&
    !isAfterDoubleDash(scan, index);
  const message = mustBeCommand
    ? unknownCommandMessage(scan.namedCommand, String(masked.argv[index]))
    : issue.message + commandAdvice(scan, masked);
  return { ...issue, message, index };
}

function isAfterDoubleDash({ argv, flagsEnd }: Scan, index: number): boolean {
  return flagsEnd !== undefined && argv[flagsEnd] === "--" && flagsEnd < index;
}

/**
 * Looks among `indexes` for an argument that was probably meant as the value of the flag before it,
 * such as the `false` of `--force false`. Returns the advice for the first one, or "" if there is
 * none.
 */
function flagValueAdvice(scan: Scan, masked: MaskedArgv, indexes: readonly number[]): string {
  for (const index of indexes) {
    const advice =
      booleanValueAdvice(scan, masked, index) || attachedValueAdvice(scan, masked, index);
    if (advice) return advice;
  }
  return "";
}

/**
 * Returns advice if the argument at `index` follows a flag that takes a value only after `=`. For
 * such a flag, the `never` in `--color never` is read as a positional argument. Otherwise returns
 * "".
 */
function attachedValueAdvice({ nameTable }: Scan, { argv }: MaskedArgv, index: number): string {
  const flag = nameTable.get(argv[index - 1] ?? "")?.flag;
  const mustAttach =
    index < argv.length && flag?.shape.accepts === "none" && flag.shape.minArguments > 0;
  return mustAttach ? `; a value of ${flag.displayName} is written ${flag.displayName}=VALUE` : "";
}

/** Returns advice if the first positional argument was probably meant as a command name, or "". */
function commandAdvice(scan: Scan, { argv }: MaskedArgv): string {
  const { positionalIndexes, namedCommand } = scan;
  const [firstIndex = -1] = positionalIndexes;
  const first = argv[firstIndex];
  if (typeof first !== "string") return "";
  if (isAfterDoubleDash(scan, firstIndex)) {
    return namedCommand.commands.has(first)
      ? `; "--" hides the command ${quoteText(first)}, so remove it`
      : "";
  }
  const suggestion = nearest(first, visibleCommands(namedCommand));
  return suggestion === undefined ? "" : `; did you mean the command ${quoteText(suggestion)}?`;
}
