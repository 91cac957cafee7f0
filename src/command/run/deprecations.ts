import { quoteText } from "../../text/visible-text";
import { flagTableOf } from "../compile/flag-table";
import { selfAndAncestors } from "../compile/tree";
import type { ParseState } from "../resolve/fold";

/** A warning for each deprecated command and flag that a line uses, as lines of text. */
export function warningsFor({ scan: { command, shorthands = [] }, values }: ParseState): string {
  const commands = selfAndAncestors(command).filter(({ options }) => options.deprecated);
  const given = flagTableOf(command).flags.filter(
    ({ index }) => values[index] && !values[index].last.shorthand,
  );
  const flags = [...new Set([...given, ...shorthands])].filter(({ options }) => options.deprecated);
  return [...commands.reverse(), ...flags]
    .map((used) => {
      const name = "displayName" in used ? used.displayName : `the command ${quoteText(used.path)}`;
      return `warning: ${name} is deprecated: ${used.options.deprecated}\n`;
    })
    .join("");
}
