import type { BindingFault } from "../../runtime/bind";
import { argumentPlace, bindingIssue } from "../../runtime/binding-issue";
import type { ArgumentIssue } from "../../runtime/issue";
import { nearest } from "../../text/nearest";
import { show } from "../../text/visible-text";
import { visibleCommands } from "../compile/tree";
import type { Scan } from "../scan/scan";
import { secretIssue } from "./flag-issues";
import { switchAdvice } from "./scan-issues";
import type { ShownLine } from "./masked-argv";

/** Gives an issue of the positional words its place in argv, and the likely cause. */
export function positionalIssue(fault: BindingFault, scan: Scan, shown: ShownLine): ArgumentIssue {
  if (fault.kind === "argument-default") return bindingIssue(fault);
  const { positions, level, flagsEnd } = scan;
  const { length } = shown.words;
  const isRest = fault.words !== scan.words;
  const placeOf = (order: number): number =>
    isRest
      ? length - fault.words.length + order
      : (positions[order] ?? (level.rest ? flagsEnd : undefined) ?? length);

  let issue: ArgumentIssue;
  if (fault.kind === "argument-count") {
    issue = bindingIssue({
      ...fault,
      words: fault.words.map((_word, order) => shown.words[placeOf(order)]),
    });
  } else if (shown.isMasked(placeOf(fault.index))) {
    const { slot, index, cause } = fault;
    issue = { ...secretIssue(argumentPlace(slot, index), slot.converter.name, cause), index };
  } else {
    issue = bindingIssue(fault);
  }
  const index = placeOf(issue.index ?? 0);
  if (isRest) return { ...issue, message: `after "--": ${issue.message}`, index };

  const adviceAt = (position: number): string =>
    switchAdvice(scan, shown, position) || attachAdvice(scan, shown, position);
  const suspect = (issue.code === "too-many-arguments" ? positions : [index]).find(adviceAt);
  const advice = suspect === undefined ? commandAdvice(scan, shown) : adviceAt(suspect);
  return { ...issue, message: issue.message + advice, index };
}

/** For `--color never`, where the value must be attached. */
function attachAdvice({ spellings }: Scan, { words }: ShownLine, index: number): string {
  const flag = spellings.get(words[index - 1] ?? "")?.flag;
  const isAttached = index < words.length && flag?.shape.follows === "none" && flag.shape.least > 0;
  return isAttached ? `; a value of ${flag.long} is written ${flag.long}=VALUE` : "";
}

function commandAdvice({ positions, level, named, flagsEnd }: Scan, { words }: ShownLine): string {
  const first = words[positions[0] ?? -1];
  if (typeof first !== "string") return "";
  if (flagsEnd !== undefined && words[flagsEnd] === "--" && flagsEnd < (positions[0] ?? 0)) {
    return named.commands.has(first) ? `; "--" hides the command ${show(first)}, so remove it` : "";
  }
  const names = visibleCommands(named);
  const meant = nearest(first, names);
  if (meant !== undefined) return `; did you mean the command ${show(meant)}?`;
  return level.args.max === 0 && names.length > 0 ? `; the commands are ${names.join(", ")}` : "";
}
