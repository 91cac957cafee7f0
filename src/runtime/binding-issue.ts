import type { BindingError } from "./bind";
import { countIssue } from "./count-issue";
import type { ArgumentIssue } from "./issue";
import type { Slot } from "./slot";
import { valueIssue } from "./value-issue";

/** The issue's `index` counts within the fault's words. */
export function bindingIssue(error: BindingError): ArgumentIssue {
  if (error.kind === "argument-count") return countIssue(error.plan, error.args);
  const { label, converter, defaultText, specifier } = error.slot;
  const { span } = specifier;
  if (error.kind === "argument-default") {
    const place = `the default${label === undefined ? "" : ` of ${label}`}`;
    return { ...valueIssue(place, converter, defaultText, error.cause), span };
  }
  const { index, args, cause } = error;
  return {
    ...valueIssue(argumentPrefix(error.slot, index), converter, args[index], cause),
    index,
    span,
  };
}

export function argumentPrefix({ label }: Slot, index: number): string {
  return `argument ${index + 1}${label === undefined ? "" : ` (${label})`}`;
}
