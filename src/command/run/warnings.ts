// Warnings about a valid command line, mainly for deprecated and renamed flags and commands. For
// example: "warning: --dest has been renamed to --output". An occurrence is one appearance of a
// flag in a source, and the sources are argv, the environment and the configs.

import { quoteText } from "../../text/visible-text";
import { flagTableOf } from "../compile/flag-table";
import { namesOf, type NameTable } from "../compile/name-table";
import { isFormerName, lastNameInPath, selfAndAncestors } from "../compile/tree";
import { flagErrorPrefix } from "../report/flag-source";
import type { ParseState } from "../resolve/fold";
import { withoutSupersededNames } from "../resolve/former-names";
import type { Occurrence } from "../scan/occurrence";

/** The text to print on stderr before a command runs: one line for each warning, or `""`. */
export function warningsFor(state: ParseState): string {
  const warnings = new Set([
    ...renamedCommands(state),
    ...renamedFlags(state),
    ...(state.fileWarnings ?? []),
    ...deprecations(state),
  ]);
  return Array.from(warnings, (warning) => `warning: ${warning}\n`).join("");
}

/**
 * A warning for each deprecated command and flag that was used. If a flag's value came from the
 * environment or a config, its warning says so.
 */
function deprecations(state: ParseState): string[] {
  const { command, shorthands } = state.scan;
  const commands = selfAndAncestors(command)
    .reverse()
    .filter(({ options }) => options.deprecated)
    .map(({ path, options }) => ({ subject: `the command ${quoteText(path)}`, options }));
  // A shorthand is a flag that sets other flags, such as `-q` for `--level=error`. A user who typed
  // `-q` gets no warning about `--level`, and is warned only if `-q` itself is deprecated.
  const flags = decisiveOccurrences(state)
    .filter(({ flag, shorthand }) => flag.options.deprecated && !shorthand)
    .map((occurrence) => ({
      subject: flagErrorPrefix(occurrence.flag, occurrence),
      options: occurrence.flag.options,
    }));
  const typedShorthands = shorthands
    .filter(({ options }) => options.deprecated)
    .map(({ displayName, options }) => ({ subject: displayName, options }));
  return [...commands, ...flags, ...typedShorthands].map(
    ({ subject, options }) => `${subject} is deprecated: ${options.deprecated}`,
  );
}

/** A warning for each command that was typed under an old name from the option `formerly`. */
function renamedCommands({ scan }: ParseState): string[] {
  return scan.typedCommands
    .filter(({ name, command }) => isFormerName(name, command))
    .map(
      ({ name, command }) =>
        `the command ${quoteText(name)} has been renamed to ${quoteText(lastNameInPath(command))}`,
    );
}

/**
 * A warning for each occurrence of a flag's old name, as listed in its option `formerly`. An old
 * name in argv always causes a warning. An old environment variable or config key causes one only
 * if its value was used.
 */
function renamedFlags(state: ParseState): string[] {
  const typed = state.scan.occurrences;
  // If argv has both the old and the current name of a flag that holds one value, the old name is
  // ignored, and its warning says so.
  const counted = new Set(withoutSupersededNames(typed));
  const ignored = new Set<Occurrence>(typed.filter((occurrence) => !counted.has(occurrence)));
  const supplied = decisiveOccurrences(state).filter(({ source }) => source !== "argv");
  return [...typed, ...supplied].flatMap((occurrence) => {
    if (occurrence.formerName === undefined) return [];
    const warning = renameWarning(occurrence, occurrence.formerName, state.scan.nameTable);
    return ignored.has(occurrence) ? `${warning}; it is ignored, because both are given` : warning;
  });
}

function renameWarning(occurrence: Occurrence, formerName: string, nameTable: NameTable): string {
  const { flag, shorthand, source } = occurrence;
  if (source === "argv") {
    const [negation] = nameTable.get(formerName)?.negated ? namesOf(nameTable, flag, true) : [];
    return `${formerName} has been renamed to ${negation ?? (shorthand ?? flag).displayName}`;
  }
  if (source === "env") {
    const change = flag.env ? `renamed to ${flag.env}` : `replaced by ${flag.displayName}`;
    return `the environment variable ${formerName} has been ${change}`;
  }
  return `the config key ${quoteText(formerName)} has been renamed to ${quoteText(flag.key)}`;
}

/**
 * Returns the occurrences that decided the flags' values. For most flags, that is the last
 * occurrence in the source with the highest priority. A flag with the option `merge` joins the
 * values of several sources, and contributes the last occurrence in each.
 */
function decisiveOccurrences({ scan, values }: ParseState): Occurrence[] {
  return flagTableOf(scan.command).flags.flatMap(({ index }) => {
    const resolved = values[index];
    return resolved ? [...(resolved.lower ?? []), resolved.last] : [];
  });
}
