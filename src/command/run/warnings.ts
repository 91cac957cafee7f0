import { quoteText } from "../../text/visible-text";
import { flagTableOf } from "../compile/flag-table";
import { selfAndAncestors } from "../compile/tree";
import type { ParseState } from "../resolve/fold";

/** One line for each deprecated command or flag that the user gave, or `""` if there is none. */
export function warningsFor({ scan, values }: ParseState): string {
  const commands = selfAndAncestors(scan.command)
    .reverse()
    .map(({ path, options }) => ({ name: `the command ${quoteText(path)}`, options }));
  // A flag that only a shorthand set was not the user's choice.
  const given = flagTableOf(scan.command).flags.filter(
    ({ index }) => values[index] && !values[index].last.shorthand,
  );
  const flags = [...new Set([...given, ...(scan.shorthands ?? [])])].map(
    ({ displayName, options }) => ({ name: displayName, options }),
  );
  return [...commands, ...flags]
    .filter(({ options }) => options.deprecated)
    .map(({ name, options }) => `warning: ${name} is deprecated: ${options.deprecated}\n`)
    .join("");
}
