import { show } from "../../text/visible-text";
import { tableOf } from "../compile/flag-table";
import { lineageOf } from "../compile/tree";
import type { Reading } from "../resolve/fold";

/** A warning for each deprecated command and flag that a line uses, as lines of text. */
export function warningsFor({ scan: { level, shorthands = [] }, settings }: Reading): string {
  const commands = lineageOf(level).filter(({ options }) => options.deprecated);
  const given = tableOf(level).flags.filter(
    ({ index }) => settings[index] && !settings[index].last.via,
  );
  const flags = [...new Set([...given, ...shorthands])].filter(({ options }) => options.deprecated);
  return [...commands.reverse(), ...flags]
    .map((used) => {
      const name = "long" in used ? used.long : `the command ${show(used.path)}`;
      return `warning: ${name} is deprecated: ${used.options.deprecated}\n`;
    })
    .join("");
}
