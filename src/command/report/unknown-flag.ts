import type { ArgumentIssue } from "../../runtime/issue";
import { quoteText } from "../../text/visible-text";
import type { CommandNode } from "../compile/command-node";
import { flagTableOf } from "../compile/flag-table";
import { visibleNames } from "../compile/name-table";
import { ownFlagNamed } from "../compile/scope";
import { childrenOf, rootOf, selfAndAncestors } from "../compile/tree";
import { restoreDashes } from "../scan/typographic-dash";
import { nameBeforeEquals, unknownShortFlag } from "../scan/classify-argument";
import type { Scan } from "../scan/scan";
import type { ScanErrorOf } from "./scan-issues";
import type { MaskedArgv } from "./masked-argv";

type UnknownFlagError = ScanErrorOf<"unknown-flag">;

/**
 * Builds the error code and message for an argument that looks like a flag, but is not one of the
 * command's flags. The message names the likeliest cause:
 *
 * - A typographic dash, as in `—force` pasted from a web page.
 * - An ambiguous abbreviation, such as `--ver` for `--verbose` or `--version`.
 * - A subcommand's flag that was typed before the subcommand's name.
 * - A flag of another command.
 * - A typo.
 *
 * The argument is quoted from `masked`, which has `***` in place of values that may be secrets.
 */
export function buildUnknownFlagIssue(
  error: UnknownFlagError,
  { namedCommand }: Scan,
  masked: MaskedArgv,
): ArgumentIssue {
  const { index, candidates } = error;
  const arg = masked.argv[index] ?? "";
  const restored = restoreDashes(arg);
  if (restored !== undefined) {
    const advice = `type ${quoteText(restored)}, or put it after "--" if it is a value`;
    const message = `${quoteText(arg)} starts with a typographic dash; ${advice}`;
    return { code: "typographic-dash", message, index };
  }
  const typed = nameBeforeEquals(arg);
  const message =
    candidates.length > 0
      ? ambiguousMessage(error, typed)
      : unknownMessage(error, typed, namedCommand);
  return { code: "unknown-flag", message, index };
}

function ambiguousMessage({ nameTable, candidates }: UnknownFlagError, typed: string): string {
  const visible = new Set(visibleNames(nameTable));
  const names = candidates.filter((name) => visible.has(name));
  return `the flag ${quoteText(typed)} is ambiguous; it matches ${names.join(", ") || "several flags"}`;
}

function unknownMessage(
  { command, nameTable, suggestion }: UnknownFlagError,
  typed: string,
  namedCommand: CommandNode,
): string {
  const name = unknownShortFlag(nameTable, typed) ?? typed;
  const subject = `${quoteText(name)}${name === typed ? "" : ` in ${quoteText(typed)}`}`;
  const findOwner = (
    top: CommandNode,
    isEligible: (child: CommandNode) => boolean = () => true,
  ): CommandNode | undefined =>
    subcommandWithFlag(top, typed, isEligible) ?? subcommandWithFlag(top, name, isEligible);
  const belongsTo = ({ path }: CommandNode): string =>
    `the flag ${subject} belongs to the command ${quoteText(path)}`;

  // An owner is a subcommand that declares the flag. `typedPath` has the commands that the user
  // named, such as `ship` and `push` in `ship --force push`. An owner among those is preferred.
  // Otherwise the owner is looked for below the last of them.
  const typedPath = selfAndAncestors(namedCommand);
  const owner = findOwner(command, (child) => typedPath.includes(child)) ?? findOwner(namedCommand);
  if (owner) return `${belongsTo(owner)}, so put it after ${quoteText(owner.path)}`;

  const hint = suggestion === undefined ? "" : `; did you mean ${quoteText(suggestion)}?`;
  // Look for an owner anywhere in the program, unless a suggestion explains the argument better.
  // `-prot` is more likely a typo of `--port` than another command's `-p` with the value `rot`.
  const other = hint && name !== typed ? undefined : findOwner(rootOf(command));
  // An owner in `typedPath` is not mentioned, because the user has already named that command. Its
  // flag is unknown only because a subcommand has replaced the flag with one of another name.
  if (other && !typedPath.includes(other))
    return `${belongsTo(other)}, not to ${quoteText(namedCommand.path)}${hint}`;

  const message = `unknown flag ${subject}${hint}`;
  const mayBePositional = !hint && command.args.max > 0 && !command.rest;
  return mayBePositional ? `${message}; if it is a value, put it after "--"` : message;
}

/**
 * Finds an eligible subcommand of `command`, at any depth, that declares the flag `name`. Hidden
 * commands and flags are skipped, so that the message does not reveal them.
 */
function subcommandWithFlag(
  command: CommandNode,
  name: string,
  isEligible: (child: CommandNode) => boolean,
): CommandNode | undefined {
  for (const child of childrenOf(command).filter(
    (each) => !each.options.hidden && isEligible(each),
  )) {
    const flag = ownFlagNamed(child, name) ?? ownFlagNamed(child, name.replace(/^--no-/, "--"));
    const isOwner = flag && !flag.options.hidden && flagTableOf(child).nameTable.get(name);
    const owner = isOwner ? child : subcommandWithFlag(child, name, isEligible);
    if (owner) return owner;
  }
  return undefined;
}
