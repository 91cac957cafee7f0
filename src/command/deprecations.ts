import { show } from "../text/visible-text";
import { tableOf } from "./define/flag-table";
import type { Level } from "./define/level";
import { lineageOf } from "./define/tree";
import type { Origins } from "./read/resolve";

/** A warning for each deprecated command and flag that a line uses, as lines of text. */
export function warningsFor(level: Level, origins: Origins): string {
  const commands = lineageOf(level).filter(({ options }) => options.deprecated);
  const flags = tableOf(level).flags.filter(
    ({ key, options }) => options.deprecated && origins.get(key) !== "default",
  );
  return [...commands.reverse(), ...flags]
    .map((used) => {
      const name = "long" in used ? used.long : `the command ${show(used.path)}`;
      return `warning: ${name} is deprecated: ${used.options.deprecated}\n`;
    })
    .join("");
}
