// Writes parsed values as shell code for `eval`. A format such as `host:s port:ui16` declares the
// arguments. With that format, the arguments `a 80` become `host='a'` and `port='80'`.
//
// Each declaration in the format, such as `host:s`, is an item, and the name `host` is its label. A
// `FormatPlan` is a compiled format. Its `slots` list has one entry for each item.

import { quoteText } from "../text/visible-text";
import { formatSlotValues } from "../runtime/elements";
import type { FormatPlan } from "../runtime/plan";
import { shellQuote } from "../text/shell-quote";
import { mapSlotValues } from "../runtime/stringify";
import { refuse } from "./options";
import { RESERVED_IN_ZSH, variableNameProblem } from "./shell-variables";

/** Throws a `UsageError` unless every item has a label that can name a shell variable. */
export function checkShellLabels({ slots }: FormatPlan): void {
  for (const { label } of slots) {
    if (label === undefined) {
      refuse("--shell needs labels to name the variables, as in 'host:s port:ui16'");
    }
    if (label.includes("-")) {
      refuse(
        `the label ${quoteText(label)} is not a variable name; write ${quoteText(label.replaceAll("-", "_"))}`,
      );
    }
    const problem = variableNameProblem(label);
    if (problem) refuse(`the label ${quoteText(label)} ${problem}`);
  }
}

/**
 * Writes shell code that assigns each value to the variable named by its label. Every value is in
 * single quotes, so `eval` never expands it.
 *
 * Some assignments do not work in every shell: plain `sh` has no arrays, and zsh reserves some
 * variable names. In those cases the code prints an error, and ends the script with the command
 * `stop`, which is `exit` or `return`.
 */
export function valuesAsShell(plan: FormatPlan, values: object, stop: string): string {
  const assignments = mapSlotValues(plan, values, (slot, value) => {
    const texts = formatSlotValues(slot, value);
    if (texts.some((text) => text.includes("\0"))) throw new Error("a variable cannot hold a NUL");
    const quoted = texts.map(shellQuote).join(" ");
    if (value === undefined) return `unset -v ${slot.label}`;
    return `${slot.label}=${slot.slice ? `(${quoted})` : quoted}`;
  });
  return [...shellGuards(plan, stop), ...assignments, ""].join("\n");
}

/**
 * Writes shell code that stops the script if its shell cannot hold the variables: an array in a
 * plain POSIX shell, or a name that zsh reserves. The executable cannot tell which shell called it,
 * so the script has to run these checks itself.
 */
function shellGuards({ slots }: FormatPlan, stop: string): string[] {
  const stopIf = (test: string, message: string): string =>
    `if [ ${test} ]; then echo ${shellQuote(`error: ${message}`)} >&2; ${stop} 2; fi`;
  const array = slots.find(({ slice }) => slice);
  const reservedInZsh = slots.find(({ label = "" }) => RESERVED_IN_ZSH.has(label));
  return [
    array &&
      stopIf(
        '-z "${BASH_VERSION-}${ZSH_VERSION-}${KSH_VERSION-}"',
        `${array.label} is an array, which needs bash or zsh`,
      ),
    reservedInZsh &&
      stopIf(
        '-n "${ZSH_VERSION-}"',
        `${reservedInZsh.label} is one of the variables of zsh; rename it`,
      ),
  ].filter((guard) => guard !== undefined);
}
