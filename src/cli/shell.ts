import { quoteText } from "../text/visible-text";
import { formatSlotValues } from "../runtime/arg-list";
import type { Plan } from "../runtime/plan";
import { shellQuote } from "../text/shell-quote";
import { writeSlots } from "../runtime/stringify";
import { refuse } from "./options";
import { RESERVED_IN_ZSH, variableFault } from "./shell-variables";

export function checkShellLabels({ slots }: Plan): void {
  for (const { label } of slots) {
    if (label === undefined) {
      refuse("--shell needs labels to name the variables, as in 'host:s port:ui16'");
    }
    if (label.includes("-")) {
      refuse(
        `the label ${quoteText(label)} is not a variable name; write ${quoteText(label.replaceAll("-", "_"))}`,
      );
    }
    const fault = variableFault(label);
    if (fault) refuse(`the label ${quoteText(label)} ${fault}`);
  }
}

/** Code for `eval`. Every value is single-quoted, so none is ever expanded. */
export function valuesAsShell(plan: Plan, values: object, stop: string): string {
  const assignments = writeSlots(plan, values, (slot, value) => {
    const texts = formatSlotValues(slot, value);
    if (texts.some((text) => text.includes("\0"))) throw new Error("a variable cannot hold a NUL");
    const words = texts.map(shellQuote).join(" ");
    if (value === undefined) return `unset -v ${slot.label}`;
    return `${slot.label}=${slot.slice ? `(${words})` : words}`;
  });
  return [...guards(plan, stop), ...assignments, ""].join("\n");
}

/** Only the script knows which shell it runs in, so these checks are made there. */
function guards({ slots }: Plan, ending: string): string[] {
  const stop = (test: string, message: string): string =>
    `if [ ${test} ]; then echo ${shellQuote(`error: ${message}`)} >&2; ${ending} 2; fi`;
  const array = slots.find(({ slice }) => slice);
  const special = slots.find(({ label = "" }) => RESERVED_IN_ZSH.has(label));
  return [
    array &&
      stop(
        '-z "${BASH_VERSION-}${ZSH_VERSION-}${KSH_VERSION-}"',
        `${array.label} is an array, which needs bash or zsh`,
      ),
    special &&
      stop('-n "${ZSH_VERSION-}"', `${special.label} is one of the variables of zsh; rename it`),
  ].filter((guard) => guard !== undefined);
}
