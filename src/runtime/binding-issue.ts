import type { BindingFault } from "./bind";
import { countIssue } from "./count-issue";
import type { ArgumentIssue } from "./issue";
import type { Slot } from "./slot";
import { valueIssue } from "./value-issue";

/** The issue's `index` counts within the fault's words. */
export function bindingIssue(fault: BindingFault): ArgumentIssue {
  if (fault.kind === "argument-count") return countIssue(fault.plan, fault.words);
  const { label, converter, fallback, specifier } = fault.slot;
  const { span } = specifier;
  if (fault.kind === "argument-default") {
    const place = `the default${label === undefined ? "" : ` of ${label}`}`;
    return { ...valueIssue(place, converter, fallback, fault.cause), span };
  }
  const { index, words, cause } = fault;
  return {
    ...valueIssue(argumentPlace(fault.slot, index), converter, words[index], cause),
    index,
    span,
  };
}

export function argumentPlace({ label }: Slot, index: number): string {
  return `argument ${index + 1}${label === undefined ? "" : ` (${label})`}`;
}
