import type { BindingError } from "../../runtime/bind";
import { argumentPrefix, bindingIssue } from "../../runtime/binding-issue";
import type { ArgumentIssue } from "../../runtime/issue";
import { nearest } from "../../text/nearest";
import { quoteText } from "../../text/visible-text";
import { visibleCommands } from "../compile/tree";
import type { Scan } from "../scan/scan";
import { secretIssue } from "./flag-issues";
import { switchAdvice } from "./scan-issues";
import type { MaskedArgv } from "./masked-argv";

/** Gives an issue of the positional words its place in argv, and the likely cause. */
export function positionalIssue(
  error: BindingError,
  scan: Scan,
  masked: MaskedArgv,
): ArgumentIssue {
  if (error.kind === "argument-default") return bindingIssue(error);
  const { positionalIndexes, command, flagsEnd } = scan;
  const { length } = masked.argv;
  const isRest = error.args !== scan.positionals;
  const argvIndexOf = (order: number): number =>
    isRest
      ? length - error.args.length + order
      : (positionalIndexes[order] ?? (command.rest ? flagsEnd : undefined) ?? length);

  let issue: ArgumentIssue;
  if (error.kind === "argument-count") {
    issue = bindingIssue({
      ...error,
      args: error.args.map((_word, order) => masked.argv[argvIndexOf(order)]),
    });
  } else if (masked.isMasked(argvIndexOf(error.index))) {
    const { slot, index, cause } = error;
    issue = { ...secretIssue(argumentPrefix(slot, index), slot.converter.name, cause), index };
  } else {
    issue = bindingIssue(error);
  }
  const index = argvIndexOf(issue.index ?? 0);
  if (isRest) return { ...issue, message: `after "--": ${issue.message}`, index };

  const adviceAt = (position: number): string =>
    switchAdvice(scan, masked, position) || attachAdvice(scan, masked, position);
  const suspect = (issue.code === "too-many-arguments" ? positionalIndexes : [index]).find(
    adviceAt,
  );
  const advice = suspect === undefined ? commandAdvice(scan, masked) : adviceAt(suspect);
  return { ...issue, message: issue.message + advice, index };
}

/** For `--color never`, where the value must be attached. */
function attachAdvice({ nameTable }: Scan, { argv }: MaskedArgv, index: number): string {
  const flag = nameTable.get(argv[index - 1] ?? "")?.flag;
  const isAttached =
    index < argv.length && flag?.shape.accepts === "none" && flag.shape.minArguments > 0;
  return isAttached ? `; a value of ${flag.displayName} is written ${flag.displayName}=VALUE` : "";
}

function commandAdvice(
  { positionalIndexes, command, namedCommand, flagsEnd }: Scan,
  { argv }: MaskedArgv,
): string {
  const first = argv[positionalIndexes[0] ?? -1];
  if (typeof first !== "string") return "";
  if (flagsEnd !== undefined && argv[flagsEnd] === "--" && flagsEnd < (positionalIndexes[0] ?? 0)) {
    return namedCommand.commands.has(first)
      ? `; "--" hides the command ${quoteText(first)}, so remove it`
      : "";
  }
  const names = visibleCommands(namedCommand);
  const meant = nearest(first, names);
  if (meant !== undefined) return `; did you mean the command ${quoteText(meant)}?`;
  return command.args.max === 0 && names.length > 0 ? `; the commands are ${names.join(", ")}` : "";
}
